<script setup lang="ts">
import { productPath } from '#vetrina/shared/paths'
import type { ProductCardData } from '#vetrina/shared/product'

/** Needs no hydration. `badge` replaces "Sale", never "Sold out". */
const props = withDefaults(
  defineProps<{
    product: ProductCardData
    badge?: string | null
    sizes?: string
    priority?: boolean
  }>(),
  { badge: null, sizes: '(min-width: 1024px) 25vw, 50vw' },
)
const t = useT()

const path = computed(() => productPath(props.product.handle, props.product.selectedOptions))
const label = computed(() => {
  if (!props.product.available) return t('product.soldOut')
  if (props.badge) return props.badge
  return props.product.compareAtPrice ? t('product.sale') : null
})
</script>

<template>
  <div class="product-card group/card relative grid content-start">
    <SiteLink
      :to="path"
      class="row-start-2 mt-2.5 text-sm font-medium leading-snug after:absolute after:inset-0"
    >
      {{ product.title }}
    </SiteLink>
    <p class="row-start-3 mt-0.5 text-sm">
      <ProductPrice :pricing="product" />
    </p>
    <p v-if="product.rating" class="mt-1 flex text-xs">
      <ProductRating :rating="product.rating" compact />
    </p>
    <SiteOutlet name="card" :product="product" />
    <div
      class="pointer-events-none relative row-start-1 aspect-[4/5] overflow-hidden rounded bg-tint"
    >
      <UiShopImage
        v-if="product.image"
        :image="product.image"
        alt=""
        :sizes="sizes"
        :priority="priority"
        class="size-full object-cover"
      />
      <UiShopImage
        v-if="product.hoverImage"
        :image="product.hoverImage"
        alt=""
        :sizes="sizes"
        class="absolute inset-0 hidden size-full object-cover opacity-0 transition-opacity duration-200 group-hover/card:opacity-100 [@media(hover:hover)]:md:block"
      />
      <span
        v-if="label"
        class="absolute start-2 top-2 max-w-[calc(100%-3.25rem)] rounded bg-paper px-2 py-0.5 text-xs"
        >{{ label }}</span
      >
      <RememberedHeart
        :product="product"
        class="pointer-events-auto absolute end-0 top-0 grid size-11 place-items-center focus-visible:-outline-offset-4 [&>svg]:box-content [&>svg]:size-4 [&>svg]:rounded-full [&>svg]:bg-paper [&>svg]:p-1.5"
      />
      <SiteLink
        v-if="product.available"
        :to="path"
        :data-quick-shop="product.handle"
        :aria-label="`${t('product.quickShop')}: ${product.title}`"
        class="pointer-events-auto absolute bottom-0 end-0 p-2 transition-opacity focus-visible:!opacity-100 focus-visible:-outline-offset-8 group-hover/card:!opacity-100 [@media(hover:hover)]:md:start-0 [@media(hover:hover)]:md:opacity-0"
      >
        <span
          class="flex h-8 min-w-8 items-center justify-center rounded bg-paper text-sm font-medium md:h-10 md:px-4"
        >
          <UiIcon name="plus" class="size-4 md:hidden" />
          <span class="max-md:hidden">{{ t('product.quickShop') }}</span>
        </span>
      </SiteLink>
    </div>
  </div>
</template>
