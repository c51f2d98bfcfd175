<script setup lang="ts">
import { productPath } from '#vetrina/shared/paths'
import { withQuery } from '#vetrina/shared/preview'
import type { ProductChoice } from '#vetrina/shared/product'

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

  const loaded = await fetchChoice(wanted, signal).catch(() => 'unreachable' as const)
  if (signal.aborted) return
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
      <div class="aspect-[4/5] overflow-hidden rounded bg-tint max-sm:hidden">
        <UiShopImage v-if="image" :image="image" sizes="26rem" class="size-full object-cover" />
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
