<script setup lang="ts">
defineProps<{ label: string; head: string[]; /** Each begins with its name. */ rows: string[][] }>()
</script>

<template>
  <table class="table" :aria-label="label">
    <thead>
      <tr>
        <th v-for="title in head" :key="title" scope="col">{{ title }}</th>
      </tr>
    </thead>
    <tbody>
      <tr v-for="([name, ...cells], row) in rows" :key="row">
        <th scope="row">{{ name }}</th>
        <td v-for="(cell, column) in cells" :key="column" class="number">{{ cell }}</td>
      </tr>
    </tbody>
  </table>
</template>
