import { campaignParams } from '#vetrina-config'
import { CAMPAIGN_COOKIE, campaignOf, packCampaign } from '#vetrina/shared/campaign'
import type { CartChange, CartReply } from '#vetrina/shared/cart'
import { useCartStore } from '../stores/cart'

declare module '#app' {
  interface RuntimeNuxtHooks {
    'cart:changed': (reply: CartReply) => void
    'cart:checkout': () => void
  }
}

/** Makes the cart's plain forms and links instant, in HTML that never hydrates too. */
export default defineNuxtPlugin((nuxtApp) => {
  const cart = useCartStore()
  const quickShop = useState<string | undefined>('quick-shop')
  const isOnCartPage = (): boolean => /\/cart\/?$/.test(location.pathname)

  const campaign = packCampaign(campaignOf(campaignParams, location.search))
  if (campaign) writeBrowserCookie(CAMPAIGN_COOKIE, campaign)

  document.addEventListener('submit', (event) => {
    const form = event.target as HTMLFormElement
    if (!form.hasAttribute('data-cart')) return
    event.preventDefault()
    const fields = Object.fromEntries(new FormData(form))
    void cart.change(
      {
        ...fields,
        ...('quantity' in fields && { quantity: Number(fields.quantity) }),
      } as CartChange,
      JSON.parse(form.dataset.preview ?? 'null') ?? undefined,
    )
    if (form.elements.namedItem('code')) form.reset()
    quickShop.value = undefined
    cart.isOpen = !isOnCartPage()
  })

  // It listens while the click is on its way down, so that it comes before the handler for links.
  document.addEventListener(
    'click',
    (event) => {
      const link = (event.target as Element).closest?.<HTMLElement>(
        '[data-open-cart], [data-quick-shop]',
      )
      if (!link || event.metaKey || event.ctrlKey || event.shiftKey || event.altKey) return
      event.preventDefault()
      if (link.dataset.quickShop) quickShop.value = link.dataset.quickShop
      else cart.isOpen = !isOnCartPage()
    },
    { capture: true },
  )

  // The cart may have been bought, or changed in another tab, while this page was out of sight.
  window.addEventListener('pageshow', ({ persisted }) => persisted && cart.refresh())
  document.addEventListener('visibilitychange', () => document.hidden || cart.refresh())
  nuxtApp.hooks.hookOnce('app:suspense:resolve', () => {
    if (isOnCartPage()) return
    // A discount link leaves a word about its code.
    void cart
      .refresh()
      .then(() => (cart.isOpen ||= cart.notices.some(({ field }) => field === 'discount')))
  })
})
