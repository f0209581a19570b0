<script setup lang="ts">
defineProps<{ title: string }>()
</script>

<template>
  <div class="empty stack">
    <h2>{{ title }}</h2>
    <div class="muted stack"><slot /></div>
  </div>
</template>

<style scoped>
.empty {
  flex: 1;
  justify-content: center;
  height: 100%;
  padding: 24px;
  text-align: center;
}
.stack {
  align-items: center;
}
h2 {
  font-size: 14px;
}
.empty > * {
  max-width: 480px;
  overflow-wrap: anywhere;
  text-wrap: pretty;
}
</style>
