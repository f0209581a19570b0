<script setup lang="ts" generic="Id extends string">
import { nextTick } from 'vue'
import FieldRow from './FieldRow.vue'

const props = defineProps<{
  modelValue: Id
  label: string
  /** Each option's label by its value */
  choices: Record<Id, string>
  help?: string
  error?: string
  disabled?: boolean
  bare?: boolean
}>()
const emit = defineEmits<{ 'update:modelValue': [value: Id] }>()

async function choose(select: HTMLSelectElement): Promise<void> {
  emit('update:modelValue', select.value as Id)
  await nextTick()
  // A choice that was refused must not stay on show.
  select.value = props.modelValue
}
</script>

<template>
  <FieldRow v-slot="{ control }" :label="label" :help="help" :error="error" :bare="bare">
    <select
      v-bind="control"
      class="input"
      :value="modelValue"
      :disabled="disabled"
      @change="choose($event.target as HTMLSelectElement)"
    >
      <option v-for="(text, id) in choices" :key="id" :value="id">{{ text }}</option>
    </select>
  </FieldRow>
</template>
