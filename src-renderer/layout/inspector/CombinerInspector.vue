<script setup lang="ts">
import { useSolveStore } from '../../stores/solve'
import { formatNumber, formatPercent, formatSi } from '../../ui/format'
import StageDot from '../../ui/StageDot.vue'
import InspectorSection from './InspectorSection.vue'
import ReadoutList from './ReadoutList.vue'

const solve = useSolveStore()
</script>

<template>
  <InspectorSection>
    <p class="muted">The combiner is ideal, and gives each stage its best delay. It has nothing to set.</p>
    <table v-if="solve.result" :class="['table', { stale: solve.stale }]">
      <thead>
        <tr>
          <th>Stage</th>
          <th>THz in</th>
          <th>Delay</th>
        </tr>
      </thead>
      <tbody>
        <tr v-for="({ terahertzEnergyJ, delayPs }, stage) in solve.result.summary.stages" :key="stage">
          <td><StageDot :index="stage" /> {{ stage + 1 }}</td>
          <td>{{ formatSi(terahertzEnergyJ, 'J') }}</td>
          <td>{{ formatNumber(delayPs) }} ps</td>
        </tr>
      </tbody>
    </table>
  </InspectorSection>
  <ReadoutList
    v-if="solve.result"
    title="Combined"
    :readings="{
      'Combining efficiency': formatPercent(solve.result.summary.combineEfficiency),
      'THz out': formatSi(solve.result.summary.terahertzEnergyJ, 'J'),
      'Pump in': formatSi(solve.result.summary.pumpEnergyJ, 'J'),
    }"
  />
</template>
