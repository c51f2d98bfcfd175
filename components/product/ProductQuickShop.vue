<script setup lang="ts">
import { productPath } from '#vetrina/shared/paths'
import { withQuery } from '#vetrina/shared/preview'
import type { ProductChoice } from '#vetrina/shared/product'
import { savesData } from '#vetrina/shared/saves-data'
import { predictChoice } from '#vetrina/shared/variant-choice'

const props = defineProps<{ handle: string }>()
const emit = defineEmits<{ close: [] }>()

const t = useT()
const { api, href } = useMarket()
const unreachable = useUnreachable()
const choice = shallowRef<ProductChoice>()
const linkedOptions = useState<string | undefined>('quick-shop-options')
/** The product's own page, with the options that are shown. */
const path = ref(withQuery(productPath(props.handle), linkedOptions.value ?? ''))
const hasFailed = ref(false)
const image = computed(() => choice.value?.variant?.image ?? choice.value?.image)
/** The other variants' pictures load unseen, so that choosing one shows it at once. */
const images = computed(() => {
  const variants = savesData() ? [] : Object.values(choice.value?.variantTable?.own ?? {})
  const all = [image.value, ...variants.map((variant) => variant.image)].filter((one) => !!one)
  return [...new Map(all.map((one) => [one.url, one])).values()]
})

let request: AbortController | undefined

/** Null when the server has no such choice. It throws when the server cannot be reached. */
async function fetchChoice(wanted: string, signal: AbortSignal): Promise<ProductChoice | null> {
  const options = wanted.split('?')[1] ?? ''
  const url = withQuery(`/api/shop/choice?_handle=${encodeURIComponent(props.handle)}`, options)
  const response = await fetch(api(url), { signal })
  return response.ok ? response.json() : null
}

function reportUnreachable(wanted: string): void {
  if (!choice.value) {
    unreachable.value = href(wanted)
    emit('close')
    return
  }
  hasFailed.value = true
  // A new object tells the form that its wait is over.
  choice.value = { ...choice.value }
}

async function goToPage(wanted: string): Promise<void> {
  emit('close')
  await navigateTo(wanted)
}

async function load(wanted: string): Promise<void> {
  request?.abort()
  request = new AbortController()
  const { signal } = request
  hasFailed.value = false

  const predicted = choice.value && predictChoice(choice.value, wanted.split('?')[1] ?? '')
  if (predicted) {
    choice.value = predicted
    path.value = wanted
  }

  const loaded = await fetchChoice(wanted, signal).catch(() => 'unreachable' as const)
  if (signal.aborted) return
  if (loaded === 'unreachable' && predicted) return
  if (loaded === 'unreachable') return reportUnreachable(wanted)
  // The product's own page explains any other failure best.
  if (!loaded) return location.assign(href(wanted))
  if (loaded.needsPage) return goToPage(wanted)

  choice.value = loaded
  path.value = wanted
}

onMounted(() => load(path.value))
onUnmounted(() => request?.abort())
</script>

<template>
  <UiDialog v-if="choice" :title="choice.title" @close="emit('close')">
    <div class="grid gap-x-8 overflow-y-auto px-6 pb-6 sm:grid-cols-2">
      <div class="relative aspect-[4/5] overflow-hidden rounded bg-tint max-sm:hidden">
        <UiShopImage
          v-for="one in images"
          :key="one.url"
          :image="one"
          sizes="26rem"
          class="absolute size-full object-cover"
          :class="{ invisible: one.url !== image?.url }"
        />
      </div>
      <div>
        <p v-if="hasFailed" role="alert" class="text-sm text-danger">{{ t('site.unreachable') }}</p>
        <ProductPurchase :choice="choice" in-place @choose="load" />
        <SiteLink :to="path" class="text-link mt-4 inline-block py-2 text-sm">
          {{ t('product.fullDetails') }}
        </SiteLink>
      </div>
    </div>
  </UiDialog>
</template>
