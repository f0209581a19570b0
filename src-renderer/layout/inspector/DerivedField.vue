<script setup lang="ts">
import QuantityField from '../../ui/QuantityField.vue'
import { useEdit, type Changes } from '../../ui/use-edit'

/** A quantity that the project does not store: typing one changes the field that it follows from. */
const props = defineProps<{ label: string; value: number | undefined; changes: (value: number) => Changes }>()
const { error, edit } = useEdit()

function set(value: number | undefined): void {
  edit(() => props.changes(value!))
}
</script>

<template>
  <QuantityField
    :label="label"
    :model-value="value"
    :digits="4"
    :error="error"
    :disabled="value === undefined"
    @update:model-value="set"
  />
</template>
