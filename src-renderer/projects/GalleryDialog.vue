<script setup lang="ts">
import type { Example } from '../../src-main/files/examples'
import type { Project } from '../../src-solver/project/schema'
import { stageColour } from '../ui/theme'
import UiDialog from '../ui/UiDialog.vue'

defineProps<{ examples: Example[] }>()
const emit = defineEmits<{ answer: [project?: Project] }>()
</script>

<template>
  <UiDialog
    open
    title="Examples"
    description="Each opens as a copy that you can change and save."
    :width="1080"
    @update:open="emit('answer')"
  >
    <ul>
      <li v-for="{ id, project } in examples" :key="id">
        <button type="button" class="card stack" @click="emit('answer', project)">
          <span class="bench" aria-hidden="true">
            <span
              v-for="({ crystal }, index) in project.stages"
              :key="index"
              class="crystal"
              :style="{ width: `${1.5 * crystal.lengthMm}px`, color: stageColour(index) }"
            />
          </span>
          <strong>{{ project.name }}</strong>
          <span class="muted small">{{ project.description }}</span>
        </button>
      </li>
    </ul>
  </UiDialog>
</template>

<style scoped>
ul {
  display: grid;
  grid-template-columns: repeat(auto-fill, minmax(280px, 1fr));
  gap: var(--gap);
  margin: 0;
  padding: 0;
  list-style: none;
}
button {
  gap: 4px;
  width: 100%;
  height: 100%;
  padding: 12px;
  text-align: left;
  cursor: pointer;
}
button:hover {
  border-color: var(--accent);
  background: var(--surface-2);
}
strong {
  font-weight: 600;
}
.bench {
  display: flex;
  gap: 16px;
  width: 100%;
  margin-bottom: 4px;
  padding: 0 20px;
  background: linear-gradient(var(--pump) 0 0) center / 100% 2px no-repeat;
}
.crystal {
  min-width: 8px;
  height: 18px;
  border: 1px solid;
  border-radius: 2px;
  background: repeating-linear-gradient(90deg, currentColor 0 3px, var(--surface) 3px 6px);
}
</style>
