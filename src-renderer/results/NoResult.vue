<script setup lang="ts">
import { useSolveStore } from '../stores/solve'
import EmptyState from '../ui/EmptyState.vue'

const solve = useSolveStore()
</script>

<template>
  <EmptyState v-if="solve.failure" title="No result">{{ solve.failure.message }}</EmptyState>
  <EmptyState v-else title="No result yet">Plots appear as soon as the design has been solved.</EmptyState>
</template>
