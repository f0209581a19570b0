<script setup lang="ts">
import { ABSORPTION_UNITS, absorptionUnitOf, type MaterialChoices } from '../../src-solver/data/import/material'
import type { DataTable } from '../../src-solver/data/table'
import SelectField from '../ui/SelectField.vue'
import AxisFields from './AxisFields.vue'
import ColumnField from './ColumnField.vue'

const { table } = defineProps<{ table: DataTable }>()
const choices = defineModel<MaterialChoices>({ required: true })

function chooseAbsorption(absorptionColumn?: number): void {
  Object.assign(choices.value, { absorptionColumn, absorptionUnit: absorptionUnitOf(table, absorptionColumn) })
}
</script>

<template>
  <AxisFields :model-value="choices" :table="table" />
  <ColumnField v-model="choices.indexColumn" label="Index" :table="table" optional />
  <ColumnField
    :model-value="choices.absorptionColumn"
    label="Absorption"
    :table="table"
    optional
    @update:model-value="chooseAbsorption"
  />
  <SelectField
    v-if="choices.absorptionColumn !== undefined"
    v-model="choices.absorptionUnit"
    label="Absorption unit"
    :choices="ABSORPTION_UNITS"
  />
</template>
