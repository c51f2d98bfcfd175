import { defineStore } from 'pinia'
import { CART_COOKIE, fieldOf } from '#vetrina/shared/cart'
import type {
  Cart,
  CartChange,
  CartLine,
  CartNotice,
  CartReply,
  LinePreview,
} from '#vetrina/shared/cart'

interface Pending {
  change: CartChange
  preview?: LinePreview
  isSent?: boolean
}

/** A line as it will be if Shopify agrees. */
function afterChange(lines: CartLine[], { change, preview }: Pending): CartLine[] {
  const resized = (line: CartLine, quantity: number): CartLine[] =>
    quantity ? [{ ...line, quantity }] : []
  if (change.action === 'update' || change.action === 'remove')
    return lines.flatMap((line) =>
      line.id === change.lineId ? resized(line, 'quantity' in change ? change.quantity : 0) : line,
    )
  if (change.action !== 'add') return lines
  const same = lines.find(
    (line) =>
      line.variantId === change.variantId &&
      (line.sellingPlan?.id ?? '') === (change.sellingPlanId ?? ''),
  )
  if (same || !preview)
    return lines.flatMap((line) =>
      line === same ? resized(line, line.quantity + change.quantity) : line,
    )
  const unknown = {
    productId: null,
    path: null,
    compareAtPrice: null,
    discounts: [],
    sellingPlan: null,
    quantityRule: { minimum: 1, maximum: null, increment: 1 },
  }
  return [
    {
      ...preview,
      ...unknown,
      id: change.variantId,
      variantId: change.variantId,
      quantity: change.quantity,
      subtotal: preview.price,
      total: preview.price,
    },
    ...lines,
  ]
}

export const useCartStore = defineStore('cart', () => {
  const nuxtApp = useNuxtApp()
  const t = useT()
  const { api, money } = useMarket()

  /** Without its key. It is read from its cookie in the browser only, since public pages are the same for everyone. */
  const id = ref<string>()
  /** Shopify's last word. */
  const cart = shallowRef<Cart | null>(null)
  const notices = shallowRef<CartNotice[]>([])
  const pending = ref<Pending[]>([])
  const isUnreachable = ref(false)
  const isOpen = ref(false)
  const announcement = ref('')

  const lines = computed(() => pending.value.reduce(afterChange, cart.value?.lines ?? []))
  const count = computed(() =>
    pending.value.length
      ? lines.value.reduce((sum, line) => sum + line.quantity, 0)
      : (cart.value?.totalQuantity ?? 0),
  )
  const isBusy = computed(() => pending.value.length > 0)

  let queue: Promise<unknown> = Promise.resolve()

  /** One request at a time, across tabs too: two without a cookie would make two carts. */
  function inTurn(work: () => Promise<void>): Promise<void> {
    const turn = queue.then(() =>
      navigator.locks
        ? navigator.locks
            .request('cart', work)
            .catch((error) => (error.name === 'SecurityError' ? work() : Promise.reject(error)))
        : work(),
    )
    queue = turn.catch(() => {})
    return turn
  }

  const readId = (): string | undefined =>
    (id.value = readBrowserCookie(CART_COOKIE)?.replace(/%(3A|2F)/g, decodeURIComponent))

  /** A failure's `cart: null` says nothing about the cart. */
  function adopt(reply: CartReply | undefined, ok: boolean): CartNotice[] {
    if (ok) cart.value = reply!.cart
    const told = reply?.notices ?? [{ code: 'UNAVAILABLE', message: t('cart.notice.unreachable') }]
    isUnreachable.value = told.some(({ code }) => code === 'UNAVAILABLE')
    return told
  }

  function refresh(): Promise<void> {
    return inTurn(async () => {
      if (!readId()) return void (cart.value = null)
      const response = await fetch(api('/api/cart'), { headers: frameHeaders() }).catch(
        () => undefined,
      )
      notices.value = adopt(await response?.json().catch(() => undefined), !!response?.ok)
      readId()
    })
  }

  function change(change: CartChange, preview?: LinePreview): Promise<void> {
    if (!isBusy.value) notices.value = []
    // Quick clicks on one line become one request.
    const waiting =
      change.action === 'update' &&
      pending.value.find(
        (entry) =>
          !entry.isSent &&
          entry.change.action === 'update' &&
          entry.change.lineId === change.lineId,
      )
    if (waiting) waiting.change = change
    if (waiting) return queue as Promise<void>
    const entry = reactive<Pending>({ change, preview })
    pending.value.push(entry)
    return inTurn(async () => {
      entry.isSent = true
      const reply = await postJson<CartReply>(api('/api/cart'), entry.change).catch(() => undefined)
      const told = adopt(reply?.body, !!reply?.ok).map((notice) =>
        reply?.ok ? notice : { ...notice, field: fieldOf(change.action) },
      )
      notices.value = [
        ...notices.value.filter((old) => !told.some(({ message }) => message === old.message)),
        ...told,
      ]
      pending.value = pending.value.filter((other) => other !== entry)
      readId()
      const totals = cart.value?.totalQuantity
        ? t('cart.status', { count: cart.value.totalQuantity, total: money(cart.value.total) })
        : t('cart.empty')
      if (!isBusy.value && reply?.ok) announcement.value = totals
      if (reply?.ok) await nuxtApp.callHook('cart:changed', reply.body)
    })
  }

  return {
    id,
    cart,
    notices,
    pending,
    isUnreachable,
    isOpen,
    announcement,
    lines,
    count,
    isBusy,
    adopt,
    refresh,
    change,
    settled: () => queue,
  }
})
