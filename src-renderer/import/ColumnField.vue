<script setup lang="ts">
import { computed } from 'vue'
import type { DataTable } from '../../src-solver/data/table'
import SelectField from '../ui/SelectField.vue'

const props = defineProps<{ table: DataTable; label: string; help?: string; optional?: boolean }>()
/** From 0 */
const column = defineModel<number>()

// Not bare numbers as keys: those would be listed before "None".
const choices = computed<Record<string, string>>(() => ({
  ...(props.optional && { none: 'None' }),
  ...Object.fromEntries(props.table.columns.map(({ name }, index) => [`#${index}`, name])),
}))
</script>

<template>
  <SelectField
    :model-value="column === undefined ? 'none' : `#${column}`"
    :label="label"
    :help="help"
    :choices="choices"
    @update:model-value="column = $event === 'none' ? undefined : Number($event.slice(1))"
  />
</template>
