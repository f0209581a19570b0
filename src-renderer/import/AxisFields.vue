<script setup lang="ts">
import type { SpectralAxis } from '../../src-solver/data/import/trace'
import type { DataTable } from '../../src-solver/data/table'
import { SPECTRAL_UNITS } from '../../src-solver/data/units'
import QuantityField from '../ui/QuantityField.vue'
import SelectField from '../ui/SelectField.vue'
import ColumnField from './ColumnField.vue'

const { table } = defineProps<{ table: DataTable }>()
const axis = defineModel<SpectralAxis>({ required: true })

const UNITS = Object.fromEntries(SPECTRAL_UNITS.map((unit) => [unit, unit]))
const LIMIT = {
  unit: 'THz',
  min: 0,
  unset: 'all',
  digits: 6,
  help: 'Rows beyond it are left out. A wavelength is taken too.',
}

function choose(xColumn = 0): void {
  const { unit = '' } = table.columns[xColumn]
  Object.assign(axis.value, { xColumn }, SPECTRAL_UNITS.includes(unit) && { xUnit: unit })
}
</script>

<template>
  <ColumnField :model-value="axis.xColumn" label="Axis" :table="table" @update:model-value="choose" />
  <SelectField v-model="axis.xUnit" label="Axis unit" :choices="UNITS" />
  <QuantityField v-model="axis.fromTHz" label="Keep from" v-bind="LIMIT" />
  <QuantityField v-model="axis.toTHz" label="Keep up to" v-bind="LIMIT" />
</template>
