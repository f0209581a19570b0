<script setup lang="ts">
import { POSITION_UNITS, PROFILE_SPANS, type ProfileChoices } from '../../src-solver/data/import/profile'
import type { DataTable } from '../../src-solver/data/table'
import QuantityField from '../ui/QuantityField.vue'
import SelectField from '../ui/SelectField.vue'
import UiSegmented from '../ui/UiSegmented.vue'
import ColumnField from './ColumnField.vue'
import SignalFields from './SignalFields.vue'

defineProps<{ table: DataTable }>()
const choices = defineModel<ProfileChoices>({ required: true })

const UNITS = Object.fromEntries(POSITION_UNITS.map((unit) => [unit, unit]))
</script>

<template>
  <UiSegmented v-model="choices.span" label="The positions run" :choices="PROFILE_SPANS" />
  <ColumnField v-model="choices.xColumn" label="Position" :table="table" />
  <SelectField v-model="choices.xUnit" label="Position unit" :choices="UNITS" />
  <QuantityField
    v-if="choices.xUnit === 'pixel'"
    v-model="choices.pixelUm"
    label="Pixel size"
    unit="µm"
    help="The camera’s pitch, divided by the magnification from the crystal to the camera."
    :min="0.1"
    :max="10000"
  />
  <SignalFields :model-value="choices" :table="table" />
</template>
