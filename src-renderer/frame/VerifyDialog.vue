<script setup lang="ts">
import { computed, watchEffect } from 'vue'
import { orUpTo } from '../../src-solver/base/time-left'
import { compareMethods, METHOD_NAMES } from '../../src-solver/solve/accuracy'
import { ERROR_PART_NAMES } from '../../src-solver/views/error-text'
import { useSolveStore } from '../stores/solve'
import { useVerifyStore } from '../stores/verify'
import { formatBytes, formatChange, formatDuration, formatPercent } from '../ui/format'
import ProgressBar from '../ui/ProgressBar.vue'
import UiButton from '../ui/UiButton.vue'
import UiDialog from '../ui/UiDialog.vue'
import UiNotice from '../ui/UiNotice.vue'

const open = defineModel<boolean>('open', { required: true })
const solve = useSolveStore()
const verify = useVerifyStore()

const check = computed(() => verify.verification)
const summary = computed(() => (solve.stale || solve.isBusy ? undefined : solve.result?.summary))

watchEffect(() => {
  if (open.value && summary.value && summary.value.method !== 'full' && check.value.state === 'idle') verify.prepare()
})

const outcome = computed(() => {
  if (check.value.state !== 'done') return undefined
  const { checked, full } = check.value
  const rows = [
    ...checked.stages.map(({ efficiency }, stage) => ({
      name: `Stage ${stage + 1}`,
      own: efficiency,
      other: full.stages[stage].efficiency,
    })),
    { name: 'Total', own: checked.totalEfficiency, other: full.totalEfficiency },
  ]
  const warnings = full.warnings.filter(({ code }) => !checked.warnings.some((known) => known.code === code))
  return { checked, full, rows, warnings, ...compareMethods(checked, full) }
})
</script>

<template>
  <UiDialog
    v-model:open="open"
    title="Verify with the full method"
    description="The full method follows the whole pulse in time, and so makes none of the beat method’s approximation."
    :width="540"
  >
    <div v-if="outcome" class="stack">
      <UiNotice :kind="outcome.difference <= outcome.allowed ? 'success' : 'warning'">
        <strong>The methods {{ outcome.difference <= outcome.allowed ? 'agree' : 'do not agree' }}.</strong>
        The largest difference is {{ formatPercent(outcome.difference, 2) }} of the best stage’s efficiency, and their
        stated errors allow {{ formatPercent(outcome.allowed, 2) }}.
        <template v-if="outcome.difference > outcome.allowed">
          For this design, choose the full method under Solver.
        </template>
      </UiNotice>
      <table class="table" aria-label="Efficiency by method">
        <thead>
          <tr>
            <th>Efficiency</th>
            <th>{{ METHOD_NAMES[outcome.checked.method] }}</th>
            <th>Full</th>
            <th>Difference</th>
          </tr>
        </thead>
        <tbody>
          <tr v-for="{ name, own, other } in outcome.rows" :key="name">
            <th scope="row">{{ name }}</th>
            <td>{{ formatPercent(own, 4) }}</td>
            <td>{{ formatPercent(other, 4) }}</td>
            <td>{{ formatChange(own / other - 1) }}</td>
          </tr>
          <tr v-for="(name, part) in ERROR_PART_NAMES" :key="part">
            <th scope="row">{{ name }}</th>
            <td v-for="({ errorParts }, index) in [outcome.checked, outcome.full]" :key="index">
              {{ errorParts[part] > 0 ? formatPercent(errorParts[part], 2) : 'none' }}
            </td>
            <td />
          </tr>
        </tbody>
      </table>
      <UiNotice v-for="{ message } in outcome.warnings" :key="message" kind="warning">
        Full method: {{ message }}
      </UiNotice>
    </div>
    <div v-else-if="check.state === 'running'" class="stack">
      <ProgressBar :progress="check.progress" @cancel="verify.reset" />
      <p class="muted">It goes on if you close this. An edit to the design cancels it.</p>
    </div>
    <UiNotice v-else-if="check.state === 'failed'" kind="error">{{ check.message }}</UiNotice>
    <p v-else-if="!summary" class="muted">Waiting for the design’s own result.</p>
    <UiNotice v-else-if="summary.method === 'full'">
      This result is from the full method already. {{ summary.methodReason }}
    </UiNotice>
    <p v-else-if="check.state === 'ready'">
      At {{ summary.quality }} quality it needs <strong>{{ formatBytes(check.cost.bytes) }}</strong> of memory and about
      <strong>{{ formatDuration(check.cost.seconds) }}</strong>{{ orUpTo(check.cost.seconds, check.cost.mostSeconds) }}.
    </p>
    <template #actions>
      <UiButton @click="open = false">{{ check.state === 'ready' ? 'Not now' : 'Done' }}</UiButton>
      <UiButton v-if="check.state === 'ready'" variant="primary" @click="verify.start(check.cost)">
        Run the full method
      </UiButton>
      <UiButton v-if="check.state === 'failed'" @click="verify.reset">Try again</UiButton>
    </template>
  </UiDialog>
</template>
