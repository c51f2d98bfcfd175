<script setup lang="ts">
import type { ProductView } from '#vetrina/server/lib/views/product'
import type { Block } from '#vetrina/shared/content'

definePageMeta({ view: true })

const t = useT()
const view = useView<ProductView>()
const { loadPictures } = useInstantVariants(view)

const articleList = computed((): Block => ({
  id: 'articles',
  type: 'article_list',
  frame: { scheme: 'light', spacing: 'medium', anchor: null },
  data: { heading: t('journal.aboutProduct'), articles: view.value.articles },
}))
</script>

<template>
  <div>
    <div
      class="page-width grid items-start gap-x-10 gap-y-5 pb-section md:grid-cols-[3fr_2fr] md:pt-6 lg:grid-cols-[minmax(0,1fr)_26rem] lg:gap-x-16"
      @pointerover.once="loadPictures"
      @focusin.once="loadPictures"
    >
      <ProductGallery
        :media="view.media"
        :title="view.choice.title"
        :layout="view.galleryLayout"
        class="min-w-0 md:top-[calc(var(--header-height)+1.5rem)]"
        :class="{ 'md:sticky': view.buyBox }"
      />
      <div class="min-w-0 md:sticky md:top-[calc(var(--header-height)+1.5rem)]">
        <SiteBreadcrumbs :trail="view.trail" />
        <ProductBuyBox v-if="view.buyBox" :view="view" :blocks="view.buyBox" />
        <template v-else>
          <h1 class="heading-lg mt-2">{{ view.choice.title }}</h1>
          <SiteOutlet name="product" :view="view" />
          <ProductPurchase :choice="view.choice" sticky />
          <RememberedHeart :product="view.choice" labelled class="mt-3" />
          <!-- eslint-disable vue/no-v-html -- sanitized on the server -->
          <div
            v-if="view.descriptionHtml"
            class="rich-text mt-8 text-[0.9375rem]"
            v-html="view.descriptionHtml"
          />
          <!-- eslint-enable vue/no-v-html -->
          <LazyProductFacts
            v-if="view.facts.length"
            hydrate-never
            :facts="view.facts"
            class="mt-8"
          />
        </template>
      </div>
    </div>
    <!-- They are below the first screen, so the page does not wait for their scripts. -->
    <Suspense>
      <div><ContentSections :sections="view.sections" /></div>
    </Suspense>
    <div v-if="view.recommended.length" class="section" data-scheme="light">
      <div class="page-width">
        <ContentHeading :text="t('product.recommended')" />
        <ProductGrid :products="view.recommended" />
      </div>
    </div>
    <ContentSection v-if="view.articles.length" :block="articleList" data-datocms-noindex />
  </div>
</template>
