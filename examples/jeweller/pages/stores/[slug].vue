<script setup lang="ts">
import type { StoreDetailView } from '../../models/store/detail-view'

definePageMeta({ view: true })

const t = useT()
const view = useView<StoreDetailView>()
</script>

<template>
  <article class="pb-section">
    <SiteTitle :title="view.title" :trail="view.trail" narrow>
      <address class="mt-5 whitespace-pre-line text-lg not-italic">{{ view.address }}</address>
      <template v-if="view.hours">
        <h2 class="eyebrow mt-8 text-muted">{{ t('stores.hours') }}</h2>
        <p class="mt-2 whitespace-pre-line">{{ view.hours }}</p>
      </template>
      <SiteLink :to="view.directionsUrl" class="button button-primary mt-8">{{
        t('stores.directions')
      }}</SiteLink>
      <UiPicture
        v-if="view.picture"
        :picture="view.picture"
        sizes="(min-width: 768px) 42rem, 100vw"
        class="mt-10 aspect-[3/2]"
        cover
      />
    </SiteTitle>
  </article>
</template>
