<script setup lang="ts">
import type { LinePreview } from '#vetrina/shared/cart'
import type { ProductChoice } from '#vetrina/shared/product'
import { ANY_QUANTITY, changesChoice, purchaseOptions } from './purchase'

/** Price, options, plan, quantity and the button. */
const props = defineProps<{
  choice: ProductChoice
  /** Keeps the button in reach on phones. */
  sticky?: boolean
  /** Reports a chosen option with `choose`, instead of following its link. */
  inPlace?: boolean
}>()
const emit = defineEmits<{ choose: [path: string] }>()

const t = useT()
const { market } = useMarket()
const variant = computed(() => props.choice.variant)
const rule = computed(() => variant.value?.quantityRule ?? ANY_QUANTITY)

const plans = computed(() => purchaseOptions(props.choice, t('product.oneTime')))
const chosenPlanId = ref('')
const plan = computed(
  () => plans.value.find(({ id }) => id === chosenPlanId.value) ?? plans.value[0],
)
const pricing = computed(() => plan.value ?? variant.value)

const fields = computed((): Record<string, string> => {
  if (!variant.value?.available) return {}
  return { action: 'add', variantId: variant.value.id }
})

/** What the cart shows until Shopify has answered. */
const preview = computed((): LinePreview | undefined => {
  if (!pricing.value) return undefined
  return {
    title: props.choice.title,
    options: props.choice.options.map(({ name, selected }) => ({ name, value: selected })),
    image: variant.value?.image ?? props.choice.image,
    price: pricing.value.price,
  }
})

const buttonLabel = computed(() => {
  if (!variant.value) return t('product.unavailable')
  return variant.value.available ? t('product.add') : t('product.soldOut')
})

const note = computed(() => {
  if (!variant.value) return t('product.missing')
  if (variant.value.backordered) return t('product.backordered')

  const limits: string[] = []
  for (const name of ['minimum', 'maximum', 'increment'] as const) {
    const count = rule.value[name] ?? 0
    if (count > 1) limits.push(t(`product.${name}`, { count }))
  }
  return limits.join(' · ')
})

/** Between a click on an option and its answer, the form still holds the old variant. */
const isChanging = ref(false)
const isNavigating = useIsNavigating()
watch([() => props.choice, isNavigating], () => {
  if (!isNavigating.value) isChanging.value = false
})

function choose(path: string): void {
  isChanging.value = props.inPlace || changesChoice(path, props.choice)
  emit('choose', path)
}

const buttonRow = useTemplateRef('buttonRow')
const isButtonInView = useIsInView(() => (props.sticky ? buttonRow.value : null))
const chosenValues = computed(() =>
  props.choice.options.map(({ selected }) => selected).join(' / '),
)
</script>

<template>
  <div :data-has-sticky-buy="sticky || undefined">
    <p class="mt-3 min-h-7 text-lg" aria-live="polite">
      <ProductPrice v-if="pricing" :pricing="pricing" />
    </p>
    <p v-if="market.priceNote" class="text-[0.8125rem] text-muted">{{ market.priceNote }}</p>
    <ProductOptions :choice="choice" :in-place="inPlace" @choose="choose" />
    <CartForm :fields="fields" :preview="preview" class="mt-6">
      <div
        v-if="plans.length"
        role="radiogroup"
        :aria-label="t('product.purchaseOptions')"
        class="mb-5 grid gap-2 text-sm"
      >
        <label
          v-for="option in plans"
          :key="option.id"
          class="option justify-start gap-3 has-[:checked]:border-ink"
        >
          <input
            type="radio"
            name="sellingPlanId"
            :value="option.id"
            :checked="option.id === plan?.id"
            class="size-4 shrink-0"
            @change="chosenPlanId = option.id"
          />
          {{ option.name }}
          <ProductPrice :pricing="option" class="ms-auto" />
        </label>
      </div>
      <SiteOutlet name="purchase" :choice="choice" />
      <div ref="buttonRow" class="flex flex-wrap gap-2">
        <ProductQuantity :rule="rule" />
        <button
          class="button button-primary flex-auto px-3"
          :class="{ '!border-ink !bg-ink !text-paper': isChanging && variant?.available }"
          :disabled="!variant?.available || isChanging"
        >
          {{ buttonLabel }}
        </button>
      </div>
      <p v-if="note" class="mt-3 text-sm" :class="variant ? 'text-muted' : 'text-danger'">
        {{ note }}
      </p>
      <!-- It repeats the button above for a thumb. Screen readers and the keyboard use that one. -->
      <div
        v-if="!isButtonInView && pricing && variant?.available"
        aria-hidden="true"
        data-sticky-buy
        class="fixed inset-x-0 bottom-0 z-20 flex h-[var(--sticky-buy-height)] items-center justify-between gap-4 border-t bg-paper px-gutter text-sm leading-tight md:hidden"
      >
        <p class="min-w-0 *:block *:truncate">
          <span class="font-medium">{{ choice.title }}</span>
          <span v-if="chosenValues" class="text-muted">{{ chosenValues }}</span>
          <span><ProductPrice :pricing="pricing" class="!flex-nowrap" /></span>
        </p>
        <button
          tabindex="-1"
          class="button button-primary max-w-[55%] shrink-0 px-4"
          :disabled="isChanging"
        >
          {{ buttonLabel }}
        </button>
      </div>
    </CartForm>
  </div>
</template>
