<script setup lang="ts">
import { CONSENT_COOKIE, packConsent, unpackConsent } from '#vetrina/shared/analytics'
import type { AnalyticsConfig } from '#vetrina/shared/analytics'
import { useEventStream } from './events'
import { pushToDataLayer, startTagManager } from './google'

const LIFETIME_S = 182 * 24 * 60 * 60

const { config } = defineProps<{ config: AnalyticsConfig }>()

const t = useT()
const site = useSite()
const policy = computed(() => site.value.policies.find(({ to }) => to.includes('privacy')))
/** Global Privacy Control is a refusal: nobody is asked again, and marketing stays off whatever they choose later. */
const hasOptedOut = !!(navigator as { globalPrivacyControl?: boolean }).globalPrivacyControl
const stored = unpackConsent(readBrowserCookie(CONSENT_COOKIE))
const consent = ref(stored && { ...stored, marketing: stored.marketing && !hasOptedOut })
const isAsking = useState('consent-asked')
isAsking.value = !stored && !hasOptedOut

function choose(isAccepted: boolean): void {
  const wasAccepted = consent.value?.analytics
  consent.value = { analytics: isAccepted, marketing: isAccepted && !hasOptedOut }
  writeBrowserCookie(CONSENT_COOKIE, packConsent(consent.value), LIFETIME_S)
  isAsking.value = false
  // A script that has run cannot be unloaded.
  if (wasAccepted && !isAccepted) location.reload()
}

watch(
  () => consent.value?.analytics,
  (isAllowed) => {
    if (!isAllowed) return
    if (config.tagManagerId) startTagManager(consent.value!)
    const sources = [
      ...(config.tagManagerId
        ? [`https://www.googletagmanager.com/gtm.js?id=${config.tagManagerId}`]
        : []),
      ...config.scripts.flatMap(({ src, purpose }) => (consent.value![purpose] ? src : [])),
    ]
    document.head.append(
      ...sources.map((src) => Object.assign(document.createElement('script'), { src })),
    )
  },
  { immediate: true },
)

if (config.tagManagerId || config.dataLayer) useNuxtApp().hook('analytics:event', pushToDataLayer)
useEventStream(() => !!consent.value?.analytics)
</script>

<template>
  <section
    v-if="isAsking"
    data-scheme="light"
    :aria-label="t('consent.title')"
    class="fixed inset-x-3 bottom-3 z-40 max-w-md rounded border border-ink p-5 text-sm"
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
</template>
