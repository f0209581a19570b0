<script setup lang="ts">
import { Upload, X } from '@lucide/vue'
import { computed } from 'vue'
import { describeField } from '../../../src-solver/project/describe'
import { useProjectStore } from '../../stores/project'
import CommandButton from '../../ui/CommandButton.vue'
import FieldWarnings from '../../ui/FieldWarnings.vue'
import { formatNumber } from '../../ui/format'
import UiButton from '../../ui/UiButton.vue'

const { what } = defineProps<{ what: 'spectrum' | 'profile' }>()

const store = useProjectStore()
const field = computed(() => describeField(store.project, `pump.${what}`))

const table = computed(() => {
  const { spectrum, profile } = store.project.pump
  const [axis, unit] = what === 'spectrum' ? [spectrum?.frequencyTHz, 'THz'] : [profile?.radiusMm, 'mm']
  if (!axis || !field.value.hasEffect) return undefined
  const span = `${formatNumber(axis[0], 4)} to ${formatNumber(axis.at(-1), 4)} ${unit}`
  const phase = what === 'spectrum' && spectrum?.phaseRad ? ', with phase' : ''
  return { source: store.project.pump[what]?.source || field.value.label, text: `${axis.length} rows, ${span}${phase}` }
})
</script>

<template>
  <div class="stack" :data-path="field.path" :data-label="field.label" :data-help="field.help">
    <div v-if="table" class="table-card row">
      <p class="spacer">
        {{ table.source }}<br />
        <span class="muted small">{{ table.text }}</span>
      </p>
      <UiButton
        v-if="what === 'profile'"
        :icon="X"
        label="Remove the measured profile"
        variant="ghost"
        @click="store.edit({ 'pump.profile': undefined })"
      />
    </div>
    <FieldWarnings :paths="[field.path]" />
    <CommandButton :command="`import.${what}`" :icon="Upload">
      Import {{ table ? 'another' : 'a measured' }} {{ what }}…
    </CommandButton>
  </div>
</template>

<style scoped>
.table-card {
  padding: 6px 6px 6px 10px;
  border-radius: var(--radius);
  background: var(--surface-2);
  overflow-wrap: anywhere;
}
</style>
