<script setup lang="ts">
import { computed } from 'vue'
import { describeField } from '../../../src-solver/project/describe'
import { useProjectStore } from '../../stores/project'
import FieldWarnings from '../../ui/FieldWarnings.vue'
import { formatInput } from '../../ui/format'
import { parseQuantities } from '../../ui/quantity'
import TextField from '../../ui/TextField.vue'
import { useEdit } from '../../ui/use-edit'

const { path } = defineProps<{ path: string }>()

const store = useProjectStore()
const { error, edit } = useEdit()
const field = computed(() => describeField(store.project, path))
const text = computed(() => (field.value.value as number[]).map((value) => formatInput(value)).join('; '))

function set(typed: string): void {
  const { min, max } = describeField(store.project, `${path}.0`)
  edit(() => ({ [path]: parseQuantities(typed, { unit: field.value.unit, min, max }) }))
}
</script>

<template>
  <div :data-path="path">
    <TextField
      :label="`${field.label}, ${field.unit}`"
      :help="`${field.help} Put a semicolon or a space between two values.`"
      :error="error"
      :model-value="text"
      wide
      @update:model-value="set"
    />
    <FieldWarnings :paths="[path]" />
  </div>
</template>
