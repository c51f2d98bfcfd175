<script setup lang="ts">
import { productPath } from '#vetrina/kit/app'
import type { DataOf } from '#vetrina/kit/app'
import type resolve from './resolve'

defineProps<{ block: DataOf<typeof resolve> }>()

const t = useT()
</script>

<template>
  <div class="pt-2 text-sm" data-datocms-noindex>
    <h2 v-if="block.heading" class="mb-3 font-medium">{{ block.heading }}</h2>
    <ul class="grid gap-3">
      <li
        v-for="product in block.products"
        :key="product.id"
        class="relative flex items-center gap-4"
      >
        <div class="aspect-card w-16 shrink-0 overflow-hidden rounded bg-tint">
          <UiShopImage
            v-if="product.image"
            :image="product.image"
            alt=""
            sizes="4rem"
            class="size-full object-cover"
          />
        </div>
        <div class="min-w-0 flex-1">
          <SiteLink
            :to="productPath(product.handle)"
            class="font-medium after:absolute after:inset-0 hover:underline"
            >{{ product.title }}</SiteLink
          >
          <p><ProductPrice :pricing="product" /></p>
        </div>
        <SiteLink
          :to="productPath(product.handle)"
          :data-quick-shop="product.handle"
          :aria-label="`${t('product.quickShop')}: ${product.title}`"
          class="icon-button relative rounded border hover:border-muted"
        >
          <UiIcon name="plus" class="size-4" />
        </SiteLink>
      </li>
    </ul>
  </div>
</template>
