<script setup lang="ts" generic="Id extends string">
import { useId } from 'vue'

defineProps<{ label: string; /** Each option's label by its value */ choices: Record<Id, string> }>()
const chosen = defineModel<Id>({ required: true })
const name = useId()
</script>

<template>
  <div class="segmented" role="radiogroup" :aria-label="label">
    <label v-for="(text, id) in choices" :key="id">
      <input type="radio" :name="name" :checked="id === chosen" @change="chosen = id as Id" />
      <slot :id="id" />{{ text }}
    </label>
  </div>
</template>

<style scoped>
.segmented {
  display: inline-flex;
  flex-wrap: wrap;
  padding: 2px;
  border-radius: var(--radius);
  background: var(--hover);
}
label {
  position: relative;
  display: flex;
  flex: auto;
  align-items: center;
  justify-content: center;
  gap: 6px;
  height: 24px;
  padding: 0 9px;
  border-radius: 4px;
  color: var(--text-muted);
  font-weight: 500;
  white-space: nowrap;
}
input {
  position: absolute;
  inset: 0;
  width: 100%;
  height: 100%;
  margin: 0;
  border-radius: 4px;
  appearance: none;
  cursor: pointer;
}
label:has(:checked) {
  background: var(--surface);
  box-shadow: 0 0 0 1px var(--border-strong);
  color: var(--text);
}
</style>
