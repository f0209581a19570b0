<script setup lang="ts">
import { computed } from 'vue'
import { DECIMAL_MARKS, SEPARATORS, type DataTable, type ReadOptions } from '../../src-solver/data/table'
import QuantityField from '../ui/QuantityField.vue'
import SelectField from '../ui/SelectField.vue'

const { table } = defineProps<{ table?: DataTable }>()
const options = defineModel<ReadOptions>({ required: true })

const automatic = (found: string | false | undefined): string => (found ? `${found} (found)` : 'Automatic')
const separators = computed(() => ({
  auto: automatic(!options.value.separator && table && SEPARATORS[table.separator]),
  ...SEPARATORS,
}))
const marks = computed(() => ({
  auto: automatic(!options.value.decimal && table && DECIMAL_MARKS[table.decimal]),
  ...DECIMAL_MARKS,
}))
</script>

<template>
  <SelectField
    :model-value="options.separator ?? 'auto'"
    label="Separator"
    :choices="separators"
    @update:model-value="options = { decimal: options.decimal, separator: $event === 'auto' ? undefined : $event }"
  />
  <SelectField
    :model-value="options.decimal ?? 'auto'"
    label="Decimal mark"
    help="Settles a number such as 1,030, which can be read both ways."
    :choices="marks"
    @update:model-value="options = { ...options, decimal: $event === 'auto' ? undefined : $event }"
  />
  <QuantityField
    v-if="table && table.tableCount > 1"
    :model-value="table.table"
    :label="`Table, of ${table.tableCount}`"
    :min="1"
    :max="table.tableCount"
    integer
    @update:model-value="options = { ...options, table: $event }"
  />
</template>
