<script setup lang="ts">
import { formatNumber } from '../ui/format'

defineProps<{ axis: number[]; unit: string }>()
</script>

<template>
  <p class="muted small">
    {{ axis.length }} rows, {{ formatNumber(axis[0]) }} to {{ formatNumber(axis.at(-1)) }} {{ unit }}
  </p>
</template>
