<script setup lang="ts">
import { computed } from 'vue'
import type { DataTable } from '../../src-solver/data/table'
import PlotChart from '../charts/PlotChart.vue'
import UiNotice from '../ui/UiNotice.vue'
import type { Preview } from './preview'
import TableSample from './TableSample.vue'

const { table, preview } = defineProps<{ table: DataTable; preview: Preview }>()

const remarks = computed(() => [...table.warnings.map(({ message }) => message), ...preview.notes])
</script>

<template>
  <TableSample :table="table" :uses="preview.uses" />
  <div class="plots">
    <div v-for="plot in preview.plots" :key="plot.title" class="card"><PlotChart :plot="plot" /></div>
  </div>
  <UiNotice v-if="preview.fault" kind="error">{{ preview.fault }}</UiNotice>
  <dl v-else class="readings">
    <div v-for="(text, label) in preview.readings" :key="label">
      <dt class="muted small">{{ label }}</dt>
      <dd class="number">{{ text }}</dd>
    </div>
  </dl>
  <UiNotice v-if="remarks.length > 0" class="small" :kind="table.warnings.length > 0 ? 'warning' : 'info'">
    <p v-for="remark in remarks" :key="remark">{{ remark }}</p>
  </UiNotice>
</template>

<style scoped>
.plots {
  display: grid;
  flex: 1;
  grid-template-columns: repeat(auto-fit, minmax(280px, 1fr));
  gap: 8px;
}
.readings {
  display: flex;
  flex-wrap: wrap;
  gap: 4px 28px;
  padding-inline: 2px;
}
dd {
  font-weight: 600;
}
</style>
