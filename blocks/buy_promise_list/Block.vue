<script setup lang="ts">
import type { ResultOf } from '#vetrina/kit/app'
import type fragment from './fragment'

const props = defineProps<{ block: ResultOf<typeof fragment> }>()

const isRow = computed(() => props.block.layout === 'row')
</script>

<template>
  <ul
    class="grid"
    :class="
      isRow
        ? 'grid-cols-[repeat(auto-fit,minmax(5rem,1fr))] gap-4 text-balance text-center text-[0.8125rem] leading-snug'
        : 'gap-2.5 text-sm'
    "
  >
    <li
      v-for="(item, index) in block.items"
      :key="index"
      class="flex items-center"
      :class="isRow ? 'flex-col gap-2' : 'gap-3'"
    >
      <ContentIcon :name="item.icon" :class="{ 'size-[1.375rem]': !isRow }" />
      <span class="min-w-0 max-w-full">{{ item.text }}</span>
    </li>
  </ul>
</template>
