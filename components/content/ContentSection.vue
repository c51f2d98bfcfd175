<script setup lang="ts">
import type { Block } from '#vetrina/shared/content'

/** The frame around every section. A block whose data has `bleed` runs to the edges. */
const props = defineProps<{ block: Block; leading?: boolean; nested?: boolean }>()

provideIsLeading(computed(() => !!props.leading))
// Inside a layout, the default scheme means that of the layout.
const scheme = computed(() =>
  props.nested && props.block.frame?.scheme === 'light' ? undefined : props.block.frame?.scheme,
)
</script>

<template>
  <div
    :id="block.frame?.anchor ?? undefined"
    :data-scheme="scheme"
    :data-spacing="block.data.bleed ? 'none' : block.frame?.spacing"
    :class="nested ? 'nested-section min-w-0' : 'section'"
  >
    <ContentBlock
      :block="block"
      class="measure"
      :class="{ 'page-width': !nested && !block.data.bleed }"
    />
  </div>
</template>
