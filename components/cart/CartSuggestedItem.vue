<script setup lang="ts">
import type { CartSuggestion } from '#vetrina/shared/cart-offers'

const props = defineProps<{ suggestion: CartSuggestion }>()

const BUTTON = 'button button-secondary min-h-11 px-3 min-[384px]:px-4'

const t = useT()
const formId = useCartFormId()
const variant = computed(() => props.suggestion.options.map(({ value }) => value).join(' / '))
const name = computed(() => [props.suggestion.title, variant.value].filter(Boolean).join(', '))
const preview = computed(() => {
  const { title, options, image, price } = props.suggestion
  return { title, options, image, price }
})
</script>

<template>
  <li class="grid grid-cols-[3.5rem_minmax(0,1fr)_auto] items-center gap-3 text-sm">
    <div class="aspect-card overflow-hidden rounded bg-tint">
      <UiShopImage
        v-if="suggestion.image"
        :image="suggestion.image"
        alt=""
        sizes="3.5rem"
        class="size-full object-cover"
      />
    </div>
    <div class="break-words">
      <SiteLink :to="suggestion.path" class="font-medium hover:underline">
        {{ suggestion.title }}
      </SiteLink>
      <p v-if="variant" class="text-muted">{{ variant }}</p>
      <p>
        <template v-if="suggestion.add && suggestion.add.quantity > 1">
          {{ suggestion.add.quantity }} ×
        </template>
        <ProductPrice :pricing="suggestion" />
      </p>
    </div>
    <CartForm
      v-if="suggestion.add"
      :fields="{ action: 'add', ...suggestion.add }"
      :preview="preview"
    >
      <!-- Without scripts it belongs to the cart page's form, and takes what was typed along. -->
      <button
        :form="formId"
        :name="formId && `suggested[${suggestion.add.variantId}]`"
        :value="suggestion.add.quantity"
        :aria-label="`${t('cart.suggestionAdd')}: ${name}`"
        :class="BUTTON"
      >
        <UiIcon name="plus" class="min-[384px]:hidden" />
        <span class="max-[383px]:hidden">{{ t('cart.suggestionAdd') }}</span>
      </button>
    </CartForm>
    <SiteLink
      v-else
      :to="suggestion.path"
      :aria-label="`${t('cart.suggestionChoose')}: ${name}`"
      :class="BUTTON"
    >
      <UiIcon name="arrow" class="min-[384px]:hidden" />
      <span class="max-[383px]:hidden">{{ t('cart.suggestionChoose') }}</span>
    </SiteLink>
  </li>
</template>
