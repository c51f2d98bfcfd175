<script setup lang="ts">
import type { LinePreview } from '#vetrina/shared/cart'
import { MAX_QUANTITY } from '#vetrina/shared/cart'
import type { ProductChoice } from '#vetrina/shared/product'

/** Price, options, plan, quantity and the button. `sticky` keeps the button in reach on phones. */
const props = defineProps<{ choice: ProductChoice; sticky?: boolean; inPlace?: boolean }>()
const emit = defineEmits<{ choose: [path: string] }>()

const t = useT()
const { market } = useMarket()
const variant = computed(() => props.choice.variant)
const rule = computed(
  () => variant.value?.quantityRule ?? { minimum: 1, maximum: null, increment: 1 },
)
const quantity = ref(rule.value.minimum)
watch(
  () => rule.value.minimum,
  (minimum) => (quantity.value = minimum),
)

const chosenPlanId = ref('')
const plan = computed(
  () =>
    variant.value?.sellingPlans.find(({ id }) => id === chosenPlanId.value) ??
    (props.choice.requiresSellingPlan ? variant.value?.sellingPlans[0] : undefined),
)
const plans = computed(() =>
  variant.value?.sellingPlans.length
    ? [
        ...(props.choice.requiresSellingPlan
          ? []
          : [{ ...variant.value, id: '', name: t('product.oneTime') }]),
        ...variant.value.sellingPlans,
      ]
    : [],
)
const pricing = computed(() => plan.value ?? variant.value)
const label = computed(() =>
  t(
    !variant.value
      ? 'product.unavailable'
      : variant.value.available
        ? 'product.add'
        : 'product.soldOut',
  ),
)
const limits = computed(() =>
  (['minimum', 'maximum', 'increment'] as const)
    .flatMap((name) =>
      (rule.value[name] ?? 0) > 1 ? t(`product.${name}`, { count: rule.value[name]! }) : [],
    )
    .join(' · '),
)
const preview = computed((): LinePreview | undefined =>
  pricing.value
    ? {
        title: props.choice.title,
        options: props.choice.options.map(({ name, selected }) => ({ name, value: selected })),
        image: variant.value!.image ?? props.choice.image,
        price: pricing.value.price,
      }
    : undefined,
)

/** Between a click on an option and its answer, the form still holds the old variant. */
const isChanging = ref(false)
watch(
  () => props.choice,
  () => (isChanging.value = false),
)

function choose(path: string): void {
  const wanted = new URLSearchParams(path.split('?')[1])
  isChanging.value =
    !!props.inPlace ||
    props.choice.options.some(({ name, selected }) => wanted.get(name) !== selected)
  emit('choose', path)
}

function step(direction: number): void {
  quantity.value = Math.min(
    rule.value.maximum ?? MAX_QUANTITY,
    Math.max(rule.value.minimum, (Number(quantity.value) || 0) + direction * rule.value.increment),
  )
}

const row = useTemplateRef('row')
const isButtonAway = ref(false)
let observer: IntersectionObserver | undefined
onMounted(() => {
  if (props.sticky)
    (observer = new IntersectionObserver(
      (entries) => (isButtonAway.value = !entries.at(-1)!.isIntersecting),
    )).observe(row.value!)
})
onUnmounted(() => observer?.disconnect())
</script>

<template>
  <div>
    <p class="mt-3 min-h-7 text-lg" aria-live="polite">
      <ProductPrice v-if="pricing" :pricing="pricing" />
    </p>
    <p v-if="market.priceNote" class="text-[0.8125rem] text-muted">{{ market.priceNote }}</p>
    <ProductOptions :choice="choice" :in-place="inPlace" @choose="choose" />
    <CartForm
      :fields="variant?.available ? { action: 'add', variantId: variant.id } : {}"
      :preview="preview"
      class="mt-6"
    >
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
            :checked="option.id === (plan?.id ?? '')"
            class="size-4"
            @change="chosenPlanId = option.id"
          />
          {{ option.name }}
          <ProductPrice :pricing="option" class="ms-auto" />
        </label>
      </div>
      <SiteOutlet name="purchase" :choice="choice" />
      <div ref="row" class="flex gap-2">
        <div class="stepper min-h-12">
          <button
            type="button"
            class="icon-button needs-script"
            :aria-label="t('product.fewer')"
            @click="step(-1)"
          >
            <UiIcon name="minus" class="size-4" />
          </button>
          <input
            v-model="quantity"
            type="number"
            name="quantity"
            inputmode="numeric"
            required
            :min="rule.minimum"
            :max="rule.maximum ?? MAX_QUANTITY"
            :step="rule.increment"
            :aria-label="t('product.quantity')"
          />
          <button
            type="button"
            class="icon-button needs-script"
            :aria-label="t('product.more')"
            @click="step(1)"
          >
            <UiIcon name="plus" class="size-4" />
          </button>
        </div>
        <button
          class="button button-primary flex-1 px-3"
          :class="{ '!border-ink !bg-ink !text-paper': isChanging && variant?.available }"
          :disabled="!variant?.available || isChanging"
        >
          {{ label }}
        </button>
      </div>
      <p
        v-if="!variant || variant.backordered || limits"
        class="mt-3 text-sm"
        :class="variant ? 'text-muted' : 'text-danger'"
      >
        {{
          !variant ? t('product.missing') : variant.backordered ? t('product.backordered') : limits
        }}
      </p>
      <!-- It repeats the button above for a thumb. Screen readers and the keyboard use that one. -->
      <div
        v-if="isButtonAway && variant?.available"
        aria-hidden="true"
        data-sticky-buy
        class="fixed inset-x-0 bottom-0 z-20 flex items-center justify-between gap-4 border-t bg-paper px-gutter py-2.5 text-sm md:hidden"
      >
        <p class="min-w-0">
          <span class="block truncate font-medium">{{ choice.title }}</span><ProductPrice
            :pricing="pricing!"
          />
        </p>
        <button tabindex="-1" class="button button-primary shrink-0" :disabled="isChanging">
          {{ label }}
        </button>
      </div>
    </CartForm>
  </div>
</template>
