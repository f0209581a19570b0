<script setup lang="ts">
import { nextTick, ref, watch } from 'vue'
import FieldRow from './FieldRow.vue'

const props = defineProps<{
  modelValue: string | undefined
  label: string
  help?: string
  error?: string
  placeholder?: string
  /** Makes it a text area of this many lines */
  rows?: number
  bare?: boolean
  wide?: boolean
}>()
const emit = defineEmits<{ 'update:modelValue': [value: string] }>()

/** What has been typed and not yet taken */
const draft = ref<string>()
watch(
  () => props.modelValue,
  () => (draft.value = undefined),
)

async function commit(): Promise<void> {
  if (draft.value === undefined) return
  emit('update:modelValue', draft.value)
  await nextTick()
  if (!props.error) draft.value = undefined
}
</script>

<template>
  <FieldRow v-slot="{ control }" :label="label" :help="help" :error="error" :bare="bare" :wide="wide || Boolean(rows)">
    <component
      :is="rows ? 'textarea' : 'input'"
      v-bind="control"
      class="input"
      autocomplete="off"
      :rows="rows"
      :value="draft ?? modelValue ?? ''"
      :placeholder="placeholder"
      :data-typing="draft !== undefined || undefined"
      @input="draft = ($event.target as HTMLInputElement).value"
      @blur="commit"
      @keydown.enter="rows || commit()"
      @keydown.esc="draft = undefined"
    />
  </FieldRow>
</template>

<style scoped>
textarea {
  resize: vertical;
}
</style>
