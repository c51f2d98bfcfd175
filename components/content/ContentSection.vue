<script setup lang="ts">
import type { Block } from '#vetrina/shared/content'

/** The frame around every section. A block whose data has `bleed` runs to the edges. */
const props = defineProps<{ block: Block; leading?: boolean; nested?: boolean }>()

provideIsLeading(computed(() => !!props.leading))

const scheme = computed(() => {
  const chosen = props.block.frame?.scheme
  // Inside a layout, the default scheme means that of the layout, unless it is for a veil.
  const inherits = props.nested && chosen === 'light' && !props.block.frame?.backdrop
  return inherits ? undefined : chosen
})
const backdrop = computed(() => props.block.frame?.backdrop)
const spacing = computed(() => (props.block.data.bleed ? 'none' : props.block.frame?.spacing))
</script>

<template>
  <div
    :id="block.frame?.anchor ?? undefined"
    :data-scheme="scheme"
    :data-spacing="spacing"
    :class="[nested ? 'nested-section min-w-0' : 'section', { 'has-backdrop': backdrop }]"
  >
    <UiStatic v-if="backdrop" :data="backdrop" :interactive="!!backdrop.video">
      <LazyContentBackdrop :backdrop="backdrop" />
    </UiStatic>
    <div v-for="host in block.hosts" :id="host.frame?.anchor ?? undefined" :key="host.id" />
    <ContentBlock
      :block="block"
      class="measure"
      :class="{ 'page-width': !nested && !block.data.bleed }"
    />
  </div>
</template>
