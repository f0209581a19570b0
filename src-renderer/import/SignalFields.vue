<script setup lang="ts">
import { scaleOf, SCALES, type Scale } from '../../src-solver/data/import/trace'
import type { DataTable } from '../../src-solver/data/table'
import SelectField from '../ui/SelectField.vue'
import ToggleField from '../ui/ToggleField.vue'
import ColumnField from './ColumnField.vue'

const { table } = defineProps<{ table: DataTable }>()
const signal = defineModel<{ yColumn: number; scale: Scale; removesFloor: boolean }>({ required: true })

function choose(yColumn = 0): void {
  Object.assign(signal.value, { yColumn, scale: scaleOf(table.columns[yColumn]) })
}
</script>

<template>
  <ColumnField :model-value="signal.yColumn" label="Signal" :table="table" @update:model-value="choose" />
  <SelectField v-model="signal.scale" label="Scale" :choices="SCALES" />
  <ToggleField
    v-model="signal.removesFloor"
    label="Take off the noise floor"
    help="Subtracts the level at the dark end of the trace, and drops what does not stand clear of its noise."
  />
</template>
