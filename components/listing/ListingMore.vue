<script setup lang="ts">
import type { Listing } from '#vetrina/shared/collection'

/** How much of a list is shown, and the button that adds the page at `next`. */
const props = defineProps<{ listing: Listing; shown: number; next: string | null }>()

const t = useT()
const { href } = useMarket()
const state = ref<'idle' | 'loading' | 'failed'>('idle')

const progress = computed(() => {
  const { offset = 0, total } = props.listing
  const count = total.exact ? total.count : `${total.count}+`
  return t('listing.shown', { first: offset + 1, last: offset + props.shown, total: count })
})

async function onClick({ currentTarget }: Event): Promise<void> {
  const { next } = props
  if (state.value === 'loading' || !next) return
  state.value = 'loading'
  const script = await import('#vetrina/components/listing/more-pages').catch(() => undefined)
  // A browser never asks again for a script that has failed, but the next page is a link too.
  if (!script && navigator.onLine) location.assign(href(next))

  const hasLoaded = await script?.loadMore(next, currentTarget as Element)
  state.value = hasLoaded ? 'idle' : 'failed'
}
</script>

<template>
  <div
    class="needs-script mt-12 grid justify-items-center gap-4 text-center text-sm [overflow-wrap:anywhere]"
  >
    <p aria-live="polite" class="text-muted">{{ progress }}</p>
    <button
      v-if="next"
      type="button"
      class="button button-secondary min-w-56"
      :aria-disabled="state === 'loading'"
      @click="onClick"
    >
      {{ state === 'loading' ? t('site.loading') : t('listing.loadMore') }}
    </button>
    <p v-if="state === 'failed'" role="alert" class="text-danger">{{ t('listing.loadFailed') }}</p>
  </div>
</template>
