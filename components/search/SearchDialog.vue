<script setup lang="ts">
import { collectionPath, productPath } from '#vetrina/shared/paths'
import { searchPath } from '#vetrina/shared/search'
import type { Suggestions } from '#vetrina/shared/search'

const PAUSE_MS = 150

const emit = defineEmits<{ close: [] }>()

const t = useT()
const { api } = useMarket()
const typed = ref('')
const found = shallowRef<Suggestions>()
const count = computed(() => (found.value ? Object.values(found.value).flat().length : 0))

watch(
  () => typed.value.trim(),
  (terms, _, onCleanup) => {
    const request = new AbortController()
    // Suggestions are a nicety: when they fail, Enter still searches.
    const timer = setTimeout(async () => {
      const response = terms
        ? await fetch(api(`/api/shop/suggestions?q=${encodeURIComponent(terms)}`), {
            signal: request.signal,
          }).catch(() => undefined)
        : undefined
      const body = response?.ok ? await response.json().catch(() => undefined) : undefined
      if (!request.signal.aborted) found.value = body
    }, PAUSE_MS)
    onCleanup(() => {
      clearTimeout(timer)
      request.abort()
    })
  },
)
</script>

<template>
  <UiDialog :title="t('site.search')" side="top" @close="emit('close')">
    <div class="mx-auto w-full max-w-3xl overflow-y-auto px-6 pb-10 pt-1">
      <SearchForm
        :terms="typed"
        focused
        @input="typed = ($event.target as HTMLInputElement).value"
        @submit="nextTick(() => emit('close'))"
      />
      <p role="status" :class="count ? 'sr-only' : 'mt-4 text-muted'">
        {{
          found ? (count ? t('search.suggestionCount', { count }) : t('search.noSuggestions')) : ''
        }}
      </p>
      <nav v-if="found && count" :aria-label="t('search.suggestions')">
        <div class="mt-4 flex flex-wrap gap-2 text-sm">
          <SiteLink
            v-for="collection in found.collections"
            :key="collection.handle"
            :to="collectionPath(collection.handle)"
            class="rounded bg-tint px-3 py-2 font-medium"
            >{{ collection.title }}</SiteLink
          >
          <SiteLink
            v-for="query in found.queries"
            :key="query"
            :to="searchPath(query)"
            class="rounded bg-tint px-3 py-2"
            >{{ query }}</SiteLink
          >
        </div>
        <ul class="mt-4 grid gap-x-8 sm:grid-cols-2">
          <li v-for="product in found.products" :key="product.id">
            <SiteLink
              :to="productPath(product.handle)"
              class="flex items-center gap-4 py-2 text-sm"
            >
              <span class="aspect-[4/5] w-14 shrink-0 overflow-hidden rounded bg-tint"
                ><UiShopImage
                  v-if="product.image"
                  :image="product.image"
                  alt=""
                  sizes="3.5rem"
                  class="size-full object-cover"
              /></span>
              <span
                ><span class="block font-medium">{{ product.title }}</span
                ><ProductPrice :pricing="product"
              /></span>
            </SiteLink>
          </li>
        </ul>
        <SiteLink :to="searchPath(typed.trim())" class="text-link mt-3 inline-block py-2 text-sm">{{
          t('search.all')
        }}</SiteLink>
      </nav>
    </div>
  </UiDialog>
</template>
