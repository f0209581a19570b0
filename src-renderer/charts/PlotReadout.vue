<script setup lang="ts">
import { computed } from 'vue'
import type { Frame } from '../../src-solver/views/draw/frame'
import type { Readout } from '../../src-solver/views/draw/readout'
import { paint, PALETTES } from '../../src-solver/views/palette'
import { theme } from '../ui/theme'
import { insideFrame } from './zoom'

const { readout, frame } = defineProps<{ readout: Readout; frame: Frame }>()

const px = (pixels: number): string => `${pixels}px`
const at = computed(() => insideFrame(frame, readout.at))

/** On whichever side of the point has more room */
const place = computed(() => {
  const [left, top] = at.value
  const { width, height } = frame.picture
  return {
    ...(left < width / 2 ? { left: px(left + 12) } : { right: px(width - left + 12) }),
    ...(top < height / 2 ? { top: px(top + 8) } : { bottom: px(height - top + 8) }),
  }
})
</script>

<template>
  <div class="rule" :style="{ left: px(at[0]), top: px(frame.top), height: px(frame.height) }" />
  <div class="point" :style="{ left: px(at[0]), top: px(at[1]) }" />
  <dl class="readout popover small" :style="place">
    <template v-for="({ name, value, colour }, row) in readout.rows" :key="row">
      <dt class="muted">
        <span v-if="colour !== undefined" class="key" :style="{ background: paint(colour, PALETTES[theme]) }" />
        {{ name }}
      </dt>
      <dd class="number">{{ value }}</dd>
    </template>
  </dl>
</template>

<style scoped>
.rule,
.point,
.readout {
  position: absolute;
  pointer-events: none;
}
.rule {
  border-left: 1px solid var(--border-strong);
}
.point {
  width: 9px;
  height: 9px;
  border: 2px solid var(--text);
  border-radius: 50%;
  background: var(--surface);
  translate: -4px -50%;
}
.readout {
  display: grid;
  grid-template-columns: auto auto;
  gap: 1px 12px;
  padding: 5px 8px;
}
dt {
  max-width: 220px;
  overflow: hidden;
  text-overflow: ellipsis;
  white-space: nowrap;
}
dd {
  text-align: right;
}
.key {
  display: inline-block;
  width: 8px;
  height: 8px;
  border-radius: 50%;
}
</style>
