<script setup lang="ts">
import { watch } from 'vue'
import { DENSITIES, densityOf, PHASE_UNITS } from '../../src-solver/data/import/spectrum'
import type { DataTable } from '../../src-solver/data/table'
import QuantityField from '../ui/QuantityField.vue'
import SelectField from '../ui/SelectField.vue'
import UiSegmented from '../ui/UiSegmented.vue'
import AxisFields from './AxisFields.vue'
import ColumnField from './ColumnField.vue'
import type { PumpChoices } from './pump-preview'
import SignalFields from './SignalFields.vue'

const { table } = defineProps<{ table: DataTable }>()
const choices = defineModel<PumpChoices>({ required: true })

watch(
  () => densityOf(choices.value.xUnit, table.columns[choices.value.yColumn]),
  (density) => (choices.value.density = density),
)
</script>

<template>
  <UiSegmented
    v-model="choices.takes"
    label="Take"
    :choices="{ lines: 'Pick out the lines', spectrum: 'Whole spectrum' }"
  />
  <AxisFields :model-value="choices" :table="table" />
  <SignalFields :model-value="choices" :table="table" />
  <SelectField
    v-model="choices.density"
    label="Signal is per unit of"
    help="A grating spectrometer gives power in equal steps of wavelength, and a Fourier one in equal steps of frequency."
    :choices="DENSITIES"
  />
  <QuantityField
    v-if="choices.takes === 'lines'"
    :model-value="choices.weakestDb"
    label="Weakest line"
    unit="dB"
    help="Against the strongest. Lower peaks are not taken as lines."
    :min="-80"
    :max="0"
    @update:model-value="choices.weakestDb = $event!"
  />
  <template v-else>
    <ColumnField v-model="choices.phaseColumn" label="Phase" :table="table" optional />
    <SelectField
      v-if="choices.phaseColumn !== undefined"
      v-model="choices.phaseUnit"
      label="Phase unit"
      help="A phase that curves upwards is dispersion as in glass. Turn the sign if your program counts the other way."
      :choices="PHASE_UNITS"
    />
  </template>
</template>
