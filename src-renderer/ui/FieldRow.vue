<script setup lang="ts">
import { computed, useId } from 'vue'

const props = defineProps<{
  label: string
  help?: string
  error?: string
  /** Keeps the label for screen readers only, as in a table's cell */
  bare?: boolean
  /** Puts the control under the label */
  wide?: boolean
}>()

const id = useId()
/** For the slot to bind to its input */
const control = computed(() => ({
  id,
  'aria-invalid': Boolean(props.error),
  'aria-description': props.error || props.help,
}))
</script>

<template>
  <div :class="['field', { single: bare || wide }]" :data-label="label" :data-help="help">
    <label :for="id" :class="{ 'visually-hidden': bare }" :title="help">{{ label }}</label>
    <slot :control="control" />
    <p v-if="error" class="below error small" role="alert">{{ error }}</p>
    <div v-if="$slots.note" class="below muted small"><slot name="note" /></div>
  </div>
</template>

<style scoped>
.field {
  position: relative;
  display: grid;
  grid-template-columns: minmax(0, 1fr) var(--field-width, 54%);
  align-items: center;
  gap: 3px 8px;
}
.single {
  grid-template-columns: minmax(0, 1fr);
}
label {
  line-height: 1.2;
}
.below {
  grid-column: 1 / -1;
  overflow-wrap: anywhere;
}
.below:empty {
  display: none;
}
.error {
  color: var(--bad);
}
</style>
