<script setup lang="ts">
import type { DataOf } from '#vetrina/kit/app'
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

/** In rem: below this, a block with one share goes on to a new row. */
const WRAP_WIDTH = 16

const directionClasses = computed(() => {
  if (props.block.direction === 'column') return 'flex-col [align-items:var(--align)] *:w-full'
  if (props.block.stackOnPhones) {
    return 'flex-col md:flex-row md:[align-items:var(--align)] md:*:[flex:var(--flex)]'
  }
  return '[align-items:var(--align)] *:[flex:var(--flex)]'
})

/** A ratio repeats for the blocks beyond it. */
function flexOf(index: number): string {
  const { ratios, wrap } = props.block
  if (ratios === 'auto') return '0 1 20rem'

  const shares = ratios?.includes(':') ? ratios.split(':').map(Number) : [1]
  const share = shares[index % shares.length] ?? 1
  const basis = wrap ? share * WRAP_WIDTH : 0
  return `${share} 1 ${basis}rem`
}
</script>

<template>
  <div
    class="flex"
    :class="[directionClasses, GAPS[block.gap || 'medium'], { 'flex-wrap': block.wrap }]"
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
