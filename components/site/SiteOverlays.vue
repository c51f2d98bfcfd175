<script setup lang="ts">
import { markets } from '#vetrina-config'
import type { Market } from '#vetrina/shared/markets'
import { useCartStore } from '../../stores/cart'
import { haveMarketOffersEnded, marketToOffer } from './market-offer'

/**
 * What lies over a page. None of it is in the HTML, and each part's script loads when it is first
 * needed. `outermost` marks the one in `app.vue`, within which any other shows nothing.
 */
const props = defineProps<{ outermost?: boolean }>()

const t = useT()
const site = useSite()
const cart = useCartStore()
const { analytics } = useDocumentState()
const quickShop = useState<string | undefined>('quick-shop')
const unreachable = useUnreachable()
const isNavigating = useIsNavigating()
const isNeeded = props.outermost || !useHasOverlays()

/** A dialog's wait ends when it opens, which is when the styles hide the bar. */
const isWaiting = computed(() => isNavigating.value || quickShop.value || cart.isOpen)

const { market } = useMarket()
const offeredMarket = shallowRef<Market>()

const isShown = ref(false)
onMounted(() => {
  isShown.value = isNeeded
  if (site.value.preview || haveMarketOffersEnded()) return
  offeredMarket.value = marketToOffer(markets, market, navigator.languages)
})
</script>

<template>
  <template v-if="isShown">
    <!-- It is needed when no script can be loaded, so it is no component of its own. -->
    <div
      v-if="unreachable"
      role="alert"
      data-scheme="dark"
      class="fixed inset-x-2 top-2 z-50 mx-auto flex max-w-xl items-center gap-3 rounded ps-4 text-sm"
    >
      <p class="min-w-0 flex-1 py-3">
        {{ t('site.unreachable') }}
        <a :href="unreachable" class="text-link">{{ t('failure.retry') }}</a>
      </p>
      <button
        type="button"
        class="icon-button"
        :aria-label="t('site.close')"
        @click="unreachable = undefined"
      >
        <UiIcon name="close" />
      </button>
    </div>
    <div
      v-else-if="isWaiting"
      role="progressbar"
      :aria-label="t('site.loading')"
      class="page-progress"
    />
    <LazyProductQuickShop
      v-if="quickShop"
      :key="quickShop"
      :handle="quickShop"
      @close="quickShop = undefined"
    />
    <LazyCartDrawer v-if="cart.isOpen" />
    <LazySiteMarketOffer v-if="offeredMarket" :market="offeredMarket" />
    <LazyPreviewBar v-if="site.preview" :preview="site.preview" />
    <LazyConsentBanner v-else-if="analytics" :config="analytics" />
  </template>
</template>
