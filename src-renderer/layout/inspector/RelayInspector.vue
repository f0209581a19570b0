<script setup lang="ts">
import { computed } from 'vue'
import { useProjectStore } from '../../stores/project'
import { useSolveStore } from '../../stores/solve'
import { formatPercent } from '../../ui/format'
import SchemaField from '../../ui/SchemaField.vue'
import UiNotice from '../../ui/UiNotice.vue'
import InspectorSection from './InspectorSection.vue'
import ReadoutList from './ReadoutList.vue'
import SchemaGroup from './SchemaGroup.vue'
import ValueSlider from './ValueSlider.vue'

const { stage } = defineProps<{ stage: number }>()

const store = useProjectStore()
const solve = useSolveStore()
const isLast = computed(() => stage === store.project.stages.length - 1)
const summary = computed(() => solve.result?.summary.stages[stage])
</script>

<template>
  <InspectorSection v-if="isLast">
    <UiNotice>No stage follows, so this relay does not change the yield. It comes into use when you add one.</UiNotice>
  </InspectorSection>
  <SchemaGroup :path="`stages.${stage}.relay`">
    <template #extraGddFs2="{ path }">
      <SchemaField :path="path">
        <ValueSlider :path="path" :min="-20_000" :max="20_000" :step="250" />
      </SchemaField>
    </template>
  </SchemaGroup>
  <ReadoutList
    v-if="summary && !isLast"
    title="The pump here"
    :readings="{
      'Left after the crystal': formatPercent(summary.pumpRemaining),
      'Share of that passed on': formatPercent(summary.relayTransmission),
    }"
  />
</template>
