<script setup lang="ts">
import { CircleQuestionMark, Moon, Pin, PinOff, RotateCcw, ShieldCheck, Sparkles, Sun } from '@lucide/vue'
import { useSolveStore } from '../stores/solve'
import CommandButton from '../ui/CommandButton.vue'
import { formatPercent, formatSi } from '../ui/format'
import { theme } from '../ui/theme'

const solve = useSolveStore()
</script>

<template>
  <div class="tools row">
    <span v-if="solve.pinned" class="pinned row small number">
      Pinned: {{ formatSi(solve.pinned.summary.terahertzEnergyJ, 'J') }},
      {{ formatPercent(solve.pinned.summary.totalEfficiency) }}
      <CommandButton command="solve.restorePinned" :icon="RotateCcw" variant="ghost" />
      <CommandButton command="solve.unpin" :icon="PinOff" variant="ghost" />
    </span>
    <CommandButton command="solve.pin" :icon="Pin" variant="ghost">Pin</CommandButton>
    <CommandButton command="solve.verify" :icon="ShieldCheck" variant="ghost">Verify</CommandButton>
    <CommandButton command="design.improve" :icon="Sparkles" variant="ghost">Improve this design</CommandButton>
    <span class="rule" />
    <CommandButton
      :command="theme === 'dark' ? 'theme.light' : 'theme.dark'"
      :icon="theme === 'dark' ? Sun : Moon"
      variant="ghost"
    />
    <CommandButton command="help.show" :icon="CircleQuestionMark" variant="ghost" />
  </div>
</template>

<style scoped>
.tools {
  gap: 2px;
}
.pinned {
  gap: 2px;
  padding-left: 10px;
  border-radius: var(--radius);
  background: var(--accent-soft);
}
.rule {
  height: 18px;
  margin: 0 6px;
  border-left: 1px solid var(--border);
}
</style>
