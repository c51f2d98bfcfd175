<script setup lang="ts">
import type { StoreListView } from '../../models/store/list-view'

definePageMeta({ view: true })

const t = useT()
const view = useView<StoreListView>()
</script>

<template>
  <div class="pb-section">
    <SiteTitle :title="t('stores.title')" />
    <div class="page-width mt-10" data-datocms-noindex>
      <ul class="grid gap-x-4 gap-y-10 md:grid-cols-3">
        <li v-for="store in view.stores" :key="store.to" class="border-t pt-5">
          <SiteLink :to="store.to" class="heading-sm hover:underline">{{ store.title }}</SiteLink>
          <p class="mt-2 whitespace-pre-line text-muted">{{ store.address }}</p>
        </li>
      </ul>
      <UiPaging :paging="view.paging" />
    </div>
  </div>
</template>
