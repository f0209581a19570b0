<script setup lang="ts">
import { computed } from 'vue'
import { useSolveStore } from '../stores/solve'
import UiNotice from './UiNotice.vue'

const { paths } = defineProps<{ paths: string[] }>()

const solve = useSolveStore()
const problems = computed(() => solve.problems.filter(({ path }) => path !== undefined && paths.includes(path)))
</script>

<template>
  <UiNotice
    v-for="{ message, isFailure } in problems"
    :key="message"
    class="warning-note small"
    :kind="isFailure ? 'error' : 'warning'"
  >
    {{ message }}
  </UiNotice>
</template>

<style scoped>
.warning-note {
  margin-top: 6px;
}
</style>
