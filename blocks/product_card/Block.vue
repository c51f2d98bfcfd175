<script setup lang="ts">
import type { ButtonData, DataOf } from '#vetrina/kit/app'
import type resolve from './resolve'

const props = defineProps<{ block: DataOf<typeof resolve> }>()

const t = useT()
const { market } = useMarket()

const button = computed((): ButtonData => {
  const { to, product } = props.block
  if (product.needsPage) return { label: t('product.fullDetails'), style: 'secondary', to }
  if (product.directAdd) {
    const post = { action: 'add', ...product.directAdd }
    return { label: t('product.add'), style: 'secondary', post }
  }
  return { label: t('product.quickShop'), style: 'secondary', to, quickShop: product.handle }
})
</script>

<template>
  <div
    data-datocms-noindex
    class="mx-auto grid max-w-reading grid-cols-[2fr_3fr] items-center gap-5 rounded bg-tint p-3 c-sm:grid-cols-[1fr_2fr] c-sm:gap-8"
  >
    <div class="aspect-card overflow-hidden rounded">
      <UiShopImage
        v-if="block.product.image"
        :image="block.product.image"
        alt=""
        sizes="14rem"
        class="size-full object-cover"
      />
    </div>
    <div class="min-w-0">
      <SiteLink :to="block.to" class="heading-sm hover:underline">{{
        block.product.title
      }}</SiteLink>
      <p class="mt-1"><ProductPrice :pricing="block.product" /></p>
      <SiteOutlet name="card" :product="block.product" />
      <p class="mb-4 text-[0.8125rem] text-muted">{{ market.priceNote }}</p>
      <ContentButtons v-if="block.product.available" :buttons="[button]" />
      <p v-else class="text-muted">{{ t('product.soldOut') }}</p>
    </div>
  </div>
</template>
