<script setup lang="ts">
import { computed } from 'vue'
import type { z } from 'zod'
import type { MaterialSettings } from '../../src-solver/project/material-schema'
import { shapeOf } from '../../src-solver/project/schema-tree'
import QuantityField from '../ui/QuantityField.vue'
import { useChange } from './use-change'

const props = defineProps<{
  /** Gives the label, the unit and the range */
  schema: z.ZodType
  value?: number
  /** What holds while the field is empty */
  unset: string
  toSettings: (value?: number) => Partial<MaterialSettings>
}>()

const { error, set } = useChange()
const shape = computed(() => shapeOf(props.schema))
</script>

<template>
  <QuantityField
    :model-value="value"
    :label="shape.info!.label"
    :help="shape.info!.help"
    :unit="shape.info!.unit"
    :min="shape.min"
    :max="shape.max"
    :unset="unset"
    :error="error"
    @update:model-value="set(() => toSettings($event))"
  />
</template>
