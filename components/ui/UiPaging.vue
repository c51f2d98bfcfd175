<script setup lang="ts">
import type { Paging } from '#vetrina/shared/collection'

const props = defineProps<{ paging: Paging }>()

const t = useT()

const position = computed(() => {
  const { page, pages } = props.paging
  return pages ? t('listing.pageOf', { page, pages }) : t('listing.page', { page })
})
</script>

<template>
  <nav
    v-if="paging.previous || paging.next"
    :aria-label="t('listing.paging')"
    class="mt-14 grid grid-cols-3 [overflow-wrap:anywhere] items-center gap-2 border-t pt-6 text-sm"
  >
    <SiteLink
      v-if="paging.previous"
      :to="paging.previous"
      rel="prev"
      class="flex min-h-11 max-w-full items-center gap-2 justify-self-start"
      ><UiIcon name="arrow" class="rotate-180" />{{ t('listing.previous') }}</SiteLink
    >
    <p class="col-start-2 text-center text-muted">{{ position }}</p>
    <SiteLink
      v-if="paging.next"
      :to="paging.next"
      rel="next"
      class="flex min-h-11 max-w-full items-center gap-2 justify-self-end"
      >{{ t('listing.next') }}<UiIcon name="arrow"
    /></SiteLink>
  </nav>
</template>
