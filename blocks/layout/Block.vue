<script setup lang="ts">
import type { DataOf } from '#vetrina/server/lib/views/define-block'
import type resolve from './resolve'

const props = defineProps<{ block: DataOf<typeof resolve> }>()

const GAPS: Record<string, string> = {
  none: 'gap-0',
  small: 'gap-2 md:gap-4',
  medium: 'gap-8 md:gap-10',
  large: 'gap-12 md:gap-20',
}
const PLACES: Record<string, string> = {
  stretch: 'stretch',
  start: 'flex-start',
  center: 'center',
  end: 'flex-end',
  between: 'space-between',
}

const direction = computed(() => {
  if (props.block.direction === 'column') return 'flex-col [align-items:var(--align)] *:w-full'
  return props.block.stackOnPhones
    ? 'flex-col md:flex-row md:[align-items:var(--align)] md:*:[flex:var(--flex)]'
    : '[align-items:var(--align)] *:[flex:var(--flex)]'
})

/** A ratio repeats for the blocks beyond it. */
function flexOf(index: number): string {
  const { ratios, wrap } = props.block
  if (ratios === 'auto') return '0 1 20rem'
  const shares = ratios?.includes(':') ? ratios.split(':').map(Number) : [1]
  const share = shares[index % shares.length]!
  return `${share} 1 ${wrap ? share * 16 : 0}rem`
}
</script>

<template>
  <div
    class="flex"
    :class="[direction, GAPS[block.gap || 'medium'], { 'flex-wrap': block.wrap }]"
    :style="{
      '--align': PLACES[block.align || 'stretch'],
      'justifyContent': PLACES[block.justify || 'start'],
    }"
  >
    <ContentSection
      v-for="(item, index) in block.items"
      :key="item.id"
      :block="item"
      nested
      :style="{ '--flex': flexOf(index) }"
    />
  </div>
</template>
