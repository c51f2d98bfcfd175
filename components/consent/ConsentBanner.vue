<script setup lang="ts">
import { CONSENT_COOKIE, packConsent } from '#vetrina/shared/analytics'
import type { AnalyticsConfig, Consent } from '#vetrina/shared/analytics'
import { CART_COOKIE } from '#vetrina/shared/cart'
import { browserConsent } from './browser-consent'
import { useEventStream } from './events'
import { pushToDataLayer, startTagManager } from './google'
import { shopifyAdapter, withdrawFromShopify } from './shopify/adapter'

const LIFETIME_S = 182 * 24 * 60 * 60

const { config } = defineProps<{ config: AnalyticsConfig }>()

const t = useT()
const nuxtApp = useNuxtApp()
const site = useSite()
const { api } = useMarket()
const policy = computed(() => site.value.policies.find(({ to }) => to.includes('privacy')))

const COOKIE_DELAY_MS = 1000

const consent = ref(browserConsent())
const isAsking = useState('consent-asked')
isAsking.value = !consent.value

/** The cookie is the truth, and any tab may have written it. */
function followCookie(): void {
  const wasAccepted = consent.value?.analytics
  consent.value = browserConsent()
  if (consent.value) isAsking.value = false
  void nuxtApp.callHook('consent:changed')
  if (!wasAccepted || consent.value?.analytics) return

  if (config.shopify) withdrawFromShopify()
  // A script that has run cannot be unloaded.
  location.reload()
}

const otherTabs = new BroadcastChannel('consent')
otherTabs.addEventListener('message', () => {
  followCookie()
  // The message can overtake the cookie on its way between two of the browser's processes.
  setTimeout(followCookie, COOKIE_DELAY_MS)
})
// A page in the back-forward cache hears no messages.
window.addEventListener('pageshow', followCookie)

function choose(isAccepted: boolean): void {
  const choice = { analytics: isAccepted, marketing: isAccepted }
  writeBrowserCookie(CONSENT_COOKIE, packConsent(choice), LIFETIME_S)
  otherTabs.postMessage('changed')
  isAsking.value = false
  followCookie()
}

function loadScript(src: string): void {
  const script = document.createElement('script')
  script.src = src
  document.head.append(script)
}

function loadTrackers(given: Consent): void {
  if (config.tagManagerId) {
    startTagManager(given)
    loadScript(`https://www.googletagmanager.com/gtm.js?id=${config.tagManagerId}`)
  }
  for (const { src, purpose } of config.scripts) {
    if (given[purpose]) loadScript(src)
  }
}

watch(
  () => consent.value?.analytics,
  () => {
    if (consent.value?.analytics) loadTrackers(consent.value)
  },
  { immediate: true },
)

if (config.tagManagerId || config.dataLayer) nuxtApp.hook('analytics:event', pushToDataLayer)
if (config.shopify) {
  const reportToShopify = shopifyAdapter({
    setupUrl: api('/api/shop/analytics'),
    readConsent: browserConsent,
    readCartCookie: () => readBrowserCookie(CART_COOKIE),
  })
  nuxtApp.hook('analytics:event', reportToShopify)
}
// Another tab's refusal is in the cookie before its message arrives.
useEventStream(() => !!consent.value?.analytics && !!browserConsent()?.analytics)

// First in the document, so that the keyboard and screen readers reach it first. It is moved by
// hand, since `<Teleport>` would add a kilobyte to every page's script.
const host = useTemplateRef('host')
onMounted(() => document.body.prepend(host.value!))
onBeforeUnmount(() => host.value?.remove())

// When the footer's link brings the banner back, focus goes to it, and returns afterwards.
const banner = useTemplateRef('banner')
let opener: HTMLElement | null = null
watch(
  isAsking,
  (isShown) => {
    if (isShown) opener = document.activeElement as HTMLElement | null
    const target = isShown ? banner.value : opener
    target?.focus({ preventScroll: true })
  },
  { flush: 'post' },
)

onUnmounted(() => {
  otherTabs.close()
  window.removeEventListener('pageshow', followCookie)
})
</script>

<template>
  <div>
    <div ref="host">
      <section
        v-if="isAsking"
        ref="banner"
        tabindex="-1"
        data-scheme="light"
        :aria-label="t('consent.title')"
        class="fixed inset-x-3 bottom-3 z-40 max-w-md rounded border border-ink p-5 text-sm focus-visible:outline-none"
      >
        <p>
          {{ t('consent.text') }}
          <SiteLink v-if="policy" :to="policy.to" class="text-link">{{ policy.label }}</SiteLink>
        </p>
        <div class="mt-4 grid grid-cols-2 gap-2">
          <button type="button" class="button button-primary" @click="choose(false)">
            {{ t('consent.refuse') }}
          </button>
          <button type="button" class="button button-primary" @click="choose(true)">
            {{ t('consent.accept') }}
          </button>
        </div>
      </section>
    </div>
  </div>
</template>
