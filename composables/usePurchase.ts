import type { ComputedRef, InjectionKey, Ref } from 'vue'
import { changesChoice, purchaseOptions } from '#vetrina/components/product/purchase'
import type { PurchaseOption } from '#vetrina/components/product/purchase'
import type { Pricing, ProductChoice } from '#vetrina/shared/product'
import type { View } from '#vetrina/shared/view'

/** What the price, the options and the add form of one product share. */
export interface Purchase {
  choice: Readonly<Ref<ProductChoice>>
  /** The add form's id, for the `form` attribute of a field outside it. */
  formId: string
  /** Empty when the variant has no selling plan. */
  plans: ComputedRef<PurchaseOption[]>
  /** The plan that the shopper picked, which the next variant may lack. */
  planId: Ref<string>
  plan: ComputedRef<PurchaseOption | undefined>
  /** That of the plan, or else of the variant. */
  pricing: ComputedRef<Pricing | null>
  /** Between a click on an option and its answer, `choice` still holds the old variant. */
  isChanging: Ref<boolean>
  /** Tells the form that the shopper is on the way to this address of the product. */
  choose: (path: string) => void
}

const PURCHASE: InjectionKey<Purchase> = Symbol('purchase')

function createPurchase(choice: Readonly<Ref<ProductChoice>>): Purchase {
  const t = useT()
  const plans = computed(() => purchaseOptions(choice.value, t('product.oneTime')))
  const planId = ref('')
  const plan = computed(() => plans.value.find(({ id }) => id === planId.value) ?? plans.value[0])
  const pricing = computed(() => plan.value ?? choice.value.variant)

  const isChanging = ref(false)
  const isNavigating = useIsNavigating()
  watch([choice, isNavigating], () => {
    if (!isNavigating.value) isChanging.value = false
  })

  function choose(path: string): void {
    isChanging.value = changesChoice(path, choice.value)
  }

  return { choice, formId: useAddFormId(), plans, planId, plan, pricing, isChanging, choose }
}

/** Shares one purchase among the components inside the caller. */
export function providePurchase(choice: Readonly<Ref<ProductChoice>>): Purchase {
  const purchase = createPurchase(choice)
  provide(PURCHASE, purchase)
  return purchase
}

/**
 * The purchase that this component is part of. Outside a buy box it is that of the view's `choice`.
 * A block that calls it gets its script, so that it follows the chosen variant.
 */
export function usePurchase(): Purchase {
  needsScript()
  const shared = inject(PURCHASE, undefined)
  if (shared) return shared

  const view = useView<View & { choice: ProductChoice }>()
  return createPurchase(computed(() => view.value.choice))
}
