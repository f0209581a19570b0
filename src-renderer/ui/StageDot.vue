<script setup lang="ts">
import { stageColour } from './theme'

defineProps<{ index: number }>()
</script>

<template>
  <span class="dot" :style="{ background: stageColour(index) }" />
</template>

<style scoped>
.dot {
  display: inline-block;
  flex: none;
  width: 8px;
  height: 8px;
  border-radius: 50%;
}
</style>
