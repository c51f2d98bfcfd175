<script setup lang="ts">
import { lastRemoved, wishlist } from './hearts'
import { useLiveCards } from './live-cards'

const t = useT()
/** With those that were removed on this page, so that a second press on the heart undoes it. */
const listed = shallowRef<string[]>([])
const removedHere = new Set<string>()
const isMounted = ref(false)
const { cards, unavailable, isLoading, hasFailed, retry } = useLiveCards(listed)

function follow(): void {
  const saved = wishlist().numbers.value
  const staying = listed.value.filter((number) => saved.includes(number) || removedHere.has(number))
  const added = saved.filter((number) => !staying.includes(number))
  listed.value = [...added, ...staying]
}

function noteRemoval(removal: typeof lastRemoved.value): void {
  if (removal) removedHere.add(removal.number)
}

function removeUnavailable(): void {
  wishlist().change((saved) => saved.filter((number) => !unavailable.value.includes(number)))
}

watch(lastRemoved, noteRemoval, { flush: 'sync' })
onMounted(() => {
  watch(wishlist().numbers, follow, { immediate: true })
  isMounted.value = true
})
</script>

<template>
  <div data-datocms-noindex class="min-h-[50vh]" :aria-busy="isLoading">
    <p class="without-script text-muted">{{ t('wishlist.needsScript') }}</p>
    <RememberedOutage v-if="hasFailed" @retry="retry" />
    <ProductGrid v-if="cards.length" :products="cards" />
    <p v-else-if="isLoading" role="status" class="text-muted">{{ t('site.loading') }}</p>
    <UiEmpty
      v-else-if="isMounted && !listed.length"
      :title="t('wishlist.empty')"
      :text="t('wishlist.about')"
    />
    <p v-if="unavailable.length" class="mt-8 flex flex-wrap items-center gap-x-4 text-sm">
      <span class="text-muted">{{ t('wishlist.unavailable', { count: unavailable.length }) }}</span>
      <button type="button" class="text-link min-h-11" @click="removeUnavailable">
        {{ t('cart.remove') }}
      </button>
    </p>
  </div>
</template>
