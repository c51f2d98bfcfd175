<script setup lang="ts">
import type { SearchView } from '#vetrina/server/lib/views/search'

definePageMeta({ view: true })

const t = useT()
const view = useView<SearchView>()
</script>

<template>
  <div class="pb-section">
    <SiteTitle :title="view.head.title">
      <SearchForm :key="view.terms" :terms="view.terms" class="mt-6 max-w-xl" />
    </SiteTitle>
    <ListingResults
      v-if="view.listing"
      :listing="view.listing"
      path="/search"
      :terms="view.terms"
    />
    <div v-if="view.hits.length" class="page-width mt-14">
      <ContentHeading :text="t('search.content')" />
      <ul class="grid gap-x-10 md:grid-cols-2">
        <li v-for="hit in view.hits" :key="hit.to" class="border-t py-5">
          <SiteLink :to="hit.to" class="heading-sm hover:underline"
            ><SearchMatch :text="hit.title"
          /></SiteLink>
          <p class="mt-1.5 line-clamp-2 text-muted"><SearchMatch :text="hit.excerpt" /></p>
        </li>
      </ul>
    </div>
    <div v-if="!view.listing && !view.hits.length" class="page-width mt-10">
      <template v-if="view.terms">
        <p class="heading-sm">{{ t('search.nothing', { terms: view.terms }) }}</p>
        <p class="mb-14 mt-1 text-muted">{{ t('search.nothingText') }}</p>
      </template>
      <ContentHeading v-if="view.newest.length" :text="t('search.newest')" to="/collections/all" />
      <ProductGrid :products="view.newest" />
    </div>
  </div>
</template>
