<script setup lang="ts">
import type { DataOf } from '#vetrina/kit/app'
import type resolve from './resolve'

defineProps<{ block: DataOf<typeof resolve> }>()

const isLeading = useIsLeading()
</script>

<template>
  <div>
    <ContentHeading :text="block.heading" :to="block.to" />
    <ProductGrid
      :products="block.products"
      :layout="block.variant === 'row' ? 'row' : 'grid'"
      :badge="block.badge"
      :priority="isLeading"
    />
  </div>
</template>
