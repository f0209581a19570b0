<script setup lang="ts">
import { computed, ref, watch } from 'vue'
import { toFailure } from '../../src-solver/errors'
import { valueAt } from '../../src-solver/project/paths'
import { useProjectStore } from '../stores/project'
import { fieldSpec } from './field-spec'
import QuantityField from './QuantityField.vue'
import SelectField from './SelectField.vue'
import TextField from './TextField.vue'
import ToggleField from './ToggleField.vue'

const props = defineProps<{ /** Dotted, into the open project */ path: string; label?: string; bare?: boolean }>()

const store = useProjectStore()
const spec = computed(() => fieldSpec(props.path)!)
const value = computed(() => valueAt(store.project, props.path))
const error = ref('')
watch([() => store.project, () => props.path], () => (error.value = ''))

const common = computed(() => ({
  label: props.label ?? spec.value.label,
  help: spec.value.help,
  error: error.value,
  'onUpdate:modelValue': set,
}))

function set(typed: unknown): void {
  try {
    store.edit({ [props.path]: typed === '' && spec.value.optional ? undefined : typed })
    error.value = ''
  } catch (fault) {
    error.value = toFailure(fault).message
  }
}
</script>

<template>
  <div :key="path" :data-path="path">
    <QuantityField
      v-if="spec.type === 'number'"
      v-bind="common"
      :model-value="value as number | undefined"
      :unit="spec.unit"
      :min="spec.min"
      :max="spec.max"
      :integer="spec.integer"
      :unset="spec.unset"
      :bare="bare"
    />
    <SelectField
      v-else-if="spec.type === 'choice'"
      v-bind="common"
      :model-value="value as string"
      :choices="spec.choices!"
      :bare="bare"
    />
    <ToggleField v-else-if="spec.type === 'toggle'" v-bind="common" :model-value="value as boolean" />
    <TextField v-else v-bind="common" :model-value="value as string | undefined" :bare="bare" />
  </div>
</template>
