<script setup lang="ts">
import type { BundlePart } from '#vetrina/shared/product'

defineProps<{ parts: BundlePart[] }>()

const t = useT()
</script>

<template>
  <div class="text-sm">
    <p class="font-medium" aria-hidden="true">{{ t('purchase.parts') }}</p>
    <ul :aria-label="t('purchase.parts')" class="mt-2 divide-y border-y">
      <li v-for="part in parts" :key="part.path" class="relative flex items-center gap-3 py-2">
        <div class="aspect-card w-10 shrink-0 overflow-hidden rounded bg-tint">
          <UiShopImage
            v-if="part.image"
            :image="part.image"
            alt=""
            sizes="2.5rem"
            class="size-full object-cover"
          />
        </div>
        <SiteLink :to="part.path" class="min-w-0 after:absolute after:inset-0 hover:underline">
          {{ part.quantity }} × <bdi>{{ part.title }}</bdi>
        </SiteLink>
      </li>
    </ul>
  </div>
</template>
