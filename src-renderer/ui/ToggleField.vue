<script setup lang="ts">
import FieldRow from './FieldRow.vue'

defineProps<{ label: string; help?: string; error?: string; disabled?: boolean }>()
const on = defineModel<boolean>({ required: true })
</script>

<template>
  <FieldRow v-slot="{ control }" class="toggle" :label="label" :help="help" :error="error">
    <input v-bind="control" v-model="on" type="checkbox" role="switch" :disabled="disabled" />
  </FieldRow>
</template>

<style scoped>
.toggle {
  --field-width: 32px;
  min-height: 24px;
}
input {
  width: 32px;
  height: 18px;
  margin: 0;
  border-radius: 9px;
  box-shadow: inset 0 0 0 1px var(--text-muted);
  background: radial-gradient(circle, var(--knob, var(--text-muted)) 5px, transparent 6px) left / 18px no-repeat;
  transition: background-position 0.12s;
  appearance: none;
  cursor: pointer;
}
input:checked {
  --knob: var(--on-accent);
  box-shadow: none;
  background-color: var(--accent);
  background-position: right;
}
input:disabled {
  opacity: 0.45;
}
</style>
