<script setup lang="ts">
import { computed } from 'vue'
import { describeChildren, describeField, type FieldDescription } from '../../../src-solver/project/describe'
import { useProjectStore } from '../../stores/project'
import FieldWarnings from '../../ui/FieldWarnings.vue'
import SchemaField from '../../ui/SchemaField.vue'
import InspectorSection from './InspectorSection.vue'

const props = defineProps<{
  path: string
  /** Keys under their headings. Keys that are not named follow in the last section, so none is ever out of reach. */
  sections?: Record<string, string[]>
  /** Keys that another key's slot edits */
  covered?: string[]
}>()
/** A slot named for a key stands in for that key's plain field. */
defineSlots<Record<string, (props: { path: string }) => unknown>>()

const store = useProjectStore()
const keyOf = ({ path }: FieldDescription): string => path.slice(props.path.length + 1)

const groups = computed(() => {
  const isIdle = !describeField(store.project, props.path).hasEffect
  const fields = describeChildren(store.project, props.path).filter(
    (field) => (field.hasEffect || isIdle) && !props.covered?.includes(keyOf(field)),
  )
  const sections = Object.entries(props.sections ?? { '': [] })
  const named = sections.flatMap(([, keys]) => keys)
  return sections
    .map(([title, keys], index) => ({
      title,
      fields: [
        ...keys.flatMap((key) => fields.filter((field) => keyOf(field) === key)),
        ...(index === sections.length - 1 ? fields.filter((field) => !named.includes(keyOf(field))) : []),
      ],
    }))
    .filter(({ fields }) => fields.length > 0)
})
</script>

<template>
  <div :data-path="path">
    <InspectorSection v-for="({ title, fields }, index) in groups" :key="title" :title="title">
      <FieldWarnings v-if="index === 0" :paths="[path]" />
      <template v-for="field in fields" :key="field.path">
        <slot :name="keyOf(field)" :path="field.path"><SchemaField :path="field.path" /></slot>
      </template>
    </InspectorSection>
  </div>
</template>
