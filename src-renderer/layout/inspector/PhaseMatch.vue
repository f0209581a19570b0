<script setup lang="ts">
import { Calculator, Crosshair } from '@lucide/vue'
import { computed } from 'vue'
import { useProjectStore } from '../../stores/project'
import { attempt } from '../../ui/attempt'
import CommandButton from '../../ui/CommandButton.vue'
import { formatNumber } from '../../ui/format'
import UiButton from '../../ui/UiButton.vue'
import { matching, periodChanges } from '../design/phase-match'

const HELP =
  'Sets the period at which the THz that the pump drives keeps in step with it, in this material at this temperature.'

const { stage } = defineProps<{ stage: number }>()

const store = useProjectStore()
const match = computed(() => attempt(() => matching(store.project, stage)))

function phaseMatch(): void {
  store.edit(periodChanges(store.project, stage, matching(store.project, stage).periodUm))
}
</script>

<template>
  <div class="row" data-label="Phase matching" :data-help="HELP">
    <UiButton class="wide" :icon="Crosshair" :aria-description="HELP" @click="phaseMatch"
      >Phase-match this crystal</UiButton
    >
    <CommandButton command="design.calculator" :icon="Calculator" />
  </div>
  <p v-if="match" class="row muted small number">
    <span class="spacer">Now matches {{ formatNumber(match.frequencyTHz, 4) }} THz</span>
    <span>Pump needs {{ formatNumber(match.periodUm, 4) }} µm</span>
  </p>
</template>

<style scoped>
.wide {
  flex: 1;
}
</style>
