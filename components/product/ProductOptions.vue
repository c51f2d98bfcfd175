<script setup lang="ts">
import { productPath } from '#vetrina/shared/paths'
import type { PickerOption, PickerValue, ProductChoice } from '#vetrina/shared/product'

/**
 * Each value is a link to the product with that choice. `inPlace` reports the link instead of
 * following it.
 */
const props = defineProps<{ choice: ProductChoice; inPlace?: boolean }>()
const emit = defineEmits<{ choose: [path: string] }>()

const t = useT()

/** What has been clicked and not yet loaded, so that a quick second click builds on the first. */
const clicked = ref<Record<string, string>>({})
const isNavigating = useIsNavigating()
watch([() => props.choice, isNavigating], () => {
  if (!isNavigating.value) clicked.value = {}
})

function pathFor(changed: PickerOption, value: string): string {
  const wanted = { ...clicked.value, [changed.name]: value }
  const options = props.choice.options.map(({ name, selected }) => ({
    name,
    value: wanted[name] ?? selected,
  }))
  const otherHandle = changed.values.find(({ name }) => name === value)?.handle
  return productPath(otherHandle ?? props.choice.handle, options)
}

function stateLabel({ state }: PickerValue): string {
  return state === 'soldOut' ? t('product.soldOut') : t('product.unavailable')
}

function onClick(event: MouseEvent, option: PickerOption, value: string): void {
  clicked.value[option.name] = value
  if (props.inPlace) event.preventDefault()
  emit('choose', pathFor(option, value))
}
</script>

<template>
  <div
    v-for="option in choice.options"
    :key="option.name"
    role="group"
    :aria-label="option.name"
    class="mt-6 text-sm"
  >
    <p>
      <span class="text-muted">{{ option.name }}:</span> {{ option.selected }}
    </p>
    <div class="mt-2 flex flex-wrap gap-2">
      <SiteLink
        v-for="value in option.values"
        :key="value.name"
        :to="pathFor(option, value.name)"
        rel="nofollow"
        data-replace
        data-keep-open
        :aria-current="value.name === option.selected ? 'true' : undefined"
        class="option"
        :class="{
          'text-muted line-through': value.state !== 'available',
          'border-dashed': value.state === 'missing',
        }"
        @click.exact="onClick($event, option, value.name)"
      >
        <ProductSwatch v-if="value.swatch" :swatch="value.swatch" class="size-5" />
        <span class="min-w-0">{{ value.name }}</span>
        <span v-if="value.state !== 'available'" class="sr-only"> ({{ stateLabel(value) }})</span>
      </SiteLink>
    </div>
  </div>
</template>
