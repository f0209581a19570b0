<script setup lang="ts">
import { useViewStore } from '../stores/view'
import { provideCommands } from '../ui/commands'
import { useStudiesStore } from './store'

const studies = useStudiesStore()
const view = useViewStore()

provideCommands({
  'design.improve': {
    enabled: () => !studies.active,
    run() {
      view.tab = 'studies'
      return studies.improve()
    },
  },
})
</script>

<template>
  <slot />
</template>
