<script setup lang="ts">
defineProps<{ title: string }>()
</script>

<template>
  <div class="empty stack">
    <p class="title">{{ title }}</p>
    <div class="muted stack"><slot /></div>
  </div>
</template>

<style scoped>
.empty {
  justify-content: center;
  max-width: 460px;
  height: 100%;
  margin: auto;
  padding: 24px;
  text-align: center;
}
.stack {
  align-items: center;
}
.title {
  font-size: 14px;
  font-weight: 600;
}
</style>
