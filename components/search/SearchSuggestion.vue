<script setup lang="ts">
import type { Suggestion } from './suggestions'

defineProps<{ suggestion: Suggestion }>()

const t = useT()
</script>

<template>
  <template v-if="suggestion.product">
    <span class="aspect-[4/5] w-14 shrink-0 overflow-hidden rounded bg-tint">
      <UiShopImage
        v-if="suggestion.product.image"
        :image="suggestion.product.image"
        alt=""
        sizes="3.5rem"
        class="size-full object-cover"
      />
    </span>
    <span class="min-w-0">
      <span class="block font-medium">{{ suggestion.title }}</span>
      <ProductPrice :pricing="suggestion.product" />
    </span>
  </template>
  <template v-else-if="suggestion.kind === 'query'">
    <UiIcon name="search" class="size-4 text-muted" />
    <span class="min-w-0">{{ suggestion.title }}</span>
  </template>
  <template v-else-if="suggestion.kind !== 'product'">
    <span class="min-w-0 font-medium">{{ suggestion.title }}</span>
    <span class="ms-auto shrink-0 text-muted">{{ t(`search.kind.${suggestion.kind}`) }}</span>
  </template>
</template>
