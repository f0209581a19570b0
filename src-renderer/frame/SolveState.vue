<script setup lang="ts">
import { CircleAlert, CircleCheck, CirclePause, Clock, LoaderCircle, Play, TriangleAlert } from '@lucide/vue'
import { computed } from 'vue'
import { orUpTo } from '../../src-solver/base/time-left'
import { isShortOfQuality } from '../../src-solver/views/error-text'
import { useSolveStore } from '../stores/solve'
import CommandButton from '../ui/CommandButton.vue'
import { runCommand } from '../ui/commands'
import { formatBytes, formatDuration } from '../ui/format'
import ProgressBar from '../ui/ProgressBar.vue'

/** A shorter run would only flash its bar. */
const BAR_FROM_SECONDS = 0.5

const solve = useSolveStore()

const look = computed(() => {
  const { status, result, stale } = solve
  const kind = stale ? 'out of date' : solve.isStandIn ? 'that of the nearest round design' : 'a preview'
  const onShow = result ? ` The result on show is ${kind}.` : ''
  switch (status.state) {
    case 'done': {
      const { quality } = result!.summary
      return isShortOfQuality(result!.summary)
        ? { icon: TriangleAlert, tone: 'warn', text: `Solved, but short of ${quality} quality` }
        : { icon: CircleCheck, tone: 'good', text: `Solved at ${quality} quality` }
    }
    case 'waiting': {
      const { seconds, mostSeconds, bytes, method } = status.cost
      const text = `Waiting: the ${method} method needs ${formatBytes(bytes)} and about ${formatDuration(seconds)}${orUpTo(seconds, mostSeconds)}.`
      return { icon: Clock, tone: 'warn', text: text + onShow }
    }
    case 'stopped':
      return { icon: CirclePause, tone: 'warn', text: `Stopped.${onShow}` }
    case 'failed':
      return { icon: CircleAlert, tone: 'bad', text: `Not solved.${onShow}` }
    default: {
      const text = { idle: 'Starting', previewing: 'Previewing', refining: 'Refining' }[status.state]
      return { icon: LoaderCircle, tone: 'busy', text }
    }
  }
})

const bar = computed(() => {
  const { status } = solve
  if (!('cost' in status) || status.state === 'waiting' || !status.cost) return undefined
  if (!status.progress && status.cost.seconds < BAR_FROM_SECONDS) return undefined
  return status.progress ?? { fraction: 0, label: 'Starting' }
})
</script>

<template>
  <div :class="['state row', look.tone]">
    <component :is="look.icon" />
    <span role="status" aria-label="Solver">{{ look.text }}</span>
    <ProgressBar v-if="bar" :key="solve.state" class="bar muted" :progress="bar" @cancel="runCommand('solve.cancel')" />
    <CommandButton v-else-if="['waiting', 'stopped', 'failed'].includes(solve.state)" command="solve.run" :icon="Play">
      Solve now
    </CommandButton>
  </div>
</template>

<style scoped>
.state {
  min-width: 0;
  white-space: nowrap;
}
[role='status'] {
  overflow: hidden;
  text-overflow: ellipsis;
}
.good {
  flex: none;
}
.bar {
  width: 600px;
}
.good > svg {
  color: var(--good);
}
.warn > svg {
  color: var(--warn);
}
.bad > svg {
  color: var(--bad);
}
.busy > svg {
  color: var(--accent);
  animation: turn 1.2s steps(8) infinite;
}
@keyframes turn {
  to {
    rotate: 1turn;
  }
}
</style>
