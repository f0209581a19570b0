<script setup lang="ts">
import { KINDS } from './kinds'
import { useStudiesStore } from './store'

const studies = useStudiesStore()
</script>

<template>
  <div class="card welcome stack">
    <h2>Ask a question of this design</h2>
    <div class="choices">
      <button
        v-for="({ icon, question, answer }, kind) in KINDS"
        :key="kind"
        class="stack"
        @click="studies.create(kind)"
      >
        <component :is="icon" />
        <b>{{ question }}</b>
        <span class="muted">{{ answer }}</span>
      </button>
    </div>
    <p class="muted">Studies are saved with the project.</p>
  </div>
</template>

<style scoped>
.welcome {
  align-items: center;
  justify-content: center;
  gap: 20px;
  padding: 24px;
}
h2 {
  font-size: 16px;
}
.choices {
  display: grid;
  grid-template-columns: repeat(3, minmax(0, 290px));
  gap: var(--gap);
}
button {
  padding: 16px;
  border: 1px solid var(--border);
  border-radius: 8px;
  background: var(--surface-2);
  text-align: left;
  cursor: pointer;
}
button:hover {
  border-color: var(--accent);
}
button > svg.lucide {
  width: 22px;
  height: 22px;
  color: var(--accent);
}
b {
  font-weight: 600;
}
</style>
