<script setup lang="ts">
import { Scan } from '@lucide/vue'
import { onBeforeUnmount, onMounted, ref, shallowRef, useTemplateRef, watch } from 'vue'
import { theme } from '../ui/theme'
import UiButton from '../ui/UiButton.vue'
import UiSegmented from '../ui/UiSegmented.vue'
import FlatSection from './FlatSection.vue'
import type { Projection, Scene, Size } from './scene'
import SceneNotes from './SceneNotes.vue'
import { Viewer, VIEWPOINTS, type Viewpoint } from './viewer'

const { scene } = defineProps<{ scene: Scene; /** What the picture shows, for screen readers */ label: string }>()
const viewpoint = defineModel<Viewpoint>('viewpoint', { required: true })

const ZOOM_KEYS: Record<string, number> = { '+': 1.25, '=': 1.25, '-': 0.8 }
const HINTS: Record<Viewpoint, string> = {
  orbit: 'Drag to turn, right-drag to move, scroll to zoom',
  side: 'Right-drag to move, scroll to zoom',
  top: 'Right-drag to move, scroll to zoom',
}

const frame = useTemplateRef('frame')
const canvas = useTemplateRef('canvas')
const size = shallowRef<Size>()
const projection = shallowRef<Projection>()
const isFlat = ref(false)
let viewer: Viewer | undefined

const observer = new ResizeObserver(
  ([{ contentRect }]) => (size.value = { width: contentRect.width, height: contentRect.height }),
)

onMounted(() => {
  observer.observe(frame.value!)
  try {
    viewer = new Viewer(canvas.value!, (next) => (projection.value = next))
  } catch {
    isFlat.value = true
  }
})
onBeforeUnmount(() => {
  observer.disconnect()
  closeViewer()
})

function closeViewer(): void {
  viewer?.dispose()
  viewer = undefined
  isFlat.value = true
}

function zoomByKey(event: KeyboardEvent): void {
  if (event.key in ZOOM_KEYS && !event.ctrlKey && !event.metaKey) viewer?.zoom(ZOOM_KEYS[event.key])
}

const reset = (): void => viewer?.look(viewpoint.value)

watch([() => scene, size, theme], (_, [, sizeBefore]) => {
  if (size.value) viewer?.show(scene, size.value)
  if (!sizeBefore) reset()
})
watch(viewpoint, reset)
</script>

<template>
  <div ref="frame" class="picture">
    <canvas
      v-if="!isFlat"
      ref="canvas"
      tabindex="0"
      role="img"
      :aria-label="`3-D view of ${label}`"
      aria-description="Arrow keys move it, with Shift they turn it, and plus and minus zoom."
      @keydown="zoomByKey"
      @webglcontextlost="closeViewer"
    />
    <svg v-if="isFlat" role="img" :aria-label="`Section of ${label}`">
      <FlatSection v-if="size" :scene="scene" :size="size" />
    </svg>
    <svg v-else aria-hidden="true">
      <SceneNotes v-if="projection && size" :notes="scene.notes" :project="projection" :size="size" />
    </svg>
    <div class="tools row">
      <p v-if="isFlat" class="muted small">WebGL is not available here, so this is the 2-D section.</p>
      <template v-else>
        <UiSegmented v-model="viewpoint" label="Viewpoint" :choices="VIEWPOINTS" />
        <UiButton variant="ghost" :icon="Scan" label="Fit the view" @click="reset" />
        <p class="muted small hint">{{ HINTS[viewpoint] }}</p>
      </template>
    </div>
  </div>
</template>

<style scoped>
.picture {
  position: relative;
  height: 100%;
  overflow: hidden;
}
canvas,
.picture > svg {
  position: absolute;
  width: 100%;
  height: 100%;
}
canvas {
  outline-offset: -2px;
  cursor: grab;
}
.picture > svg {
  pointer-events: none;
}
.tools {
  position: absolute;
  inset: auto 8px 8px;
}
.hint {
  margin-left: auto;
  text-align: right;
}
</style>
