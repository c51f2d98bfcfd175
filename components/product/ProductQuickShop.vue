<script setup lang="ts">
import { productPath } from '#vetrina/shared/paths'
import type { ProductChoice } from '#vetrina/shared/product'

const props = defineProps<{ handle: string }>()
const emit = defineEmits<{ close: [] }>()

const t = useT()
const { api, href } = useMarket()
const choice = shallowRef<ProductChoice>()
const path = ref(productPath(props.handle))
const image = computed(() => choice.value?.variant?.image ?? choice.value?.image)

async function load(wanted: string): Promise<void> {
  path.value = wanted
  const response = await fetch(
    api(
      `/api/shop/choice?_handle=${encodeURIComponent(props.handle)}&${wanted.split('?')[1] ?? ''}`,
    ),
  ).catch(() => undefined)
  // The product's own page explains a failure best.
  if (!response?.ok) return location.assign(href(wanted))
  const loaded = await response.json()
  if (path.value === wanted) choice.value = loaded
}

onMounted(() => load(path.value))
</script>

<template>
  <UiDialog v-if="choice" :title="choice.title" @close="emit('close')">
    <div class="grid gap-x-8 overflow-y-auto px-6 pb-6 sm:grid-cols-2">
      <div class="aspect-[4/5] overflow-hidden rounded bg-tint max-sm:hidden">
        <UiShopImage v-if="image" :image="image" sizes="26rem" class="size-full object-cover" />
      </div>
      <div>
        <ProductPurchase :choice="choice" in-place @choose="load" />
        <SiteLink :to="path" class="text-link mt-4 inline-block py-2 text-sm">{{
          t('product.fullDetails')
        }}</SiteLink>
      </div>
    </div>
  </UiDialog>
</template>
