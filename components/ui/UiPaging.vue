<script setup lang="ts">
import type { Paging } from '#vetrina/shared/collection'

defineProps<{ paging: Paging }>()

const t = useT()
</script>

<template>
  <nav
    v-if="paging.previous || paging.next"
    :aria-label="t('listing.paging')"
    class="mt-14 grid grid-cols-[1fr_auto_1fr] items-center gap-4 border-t pt-6 text-sm"
  >
    <SiteLink
      v-if="paging.previous"
      :to="paging.previous"
      rel="prev"
      class="flex min-h-11 items-center gap-2 justify-self-start"
      ><UiIcon name="arrow" class="rotate-180" />{{ t('listing.previous') }}</SiteLink
    >
    <p class="col-start-2 text-muted">
      {{
        paging.pages
          ? t('listing.pageOf', { page: paging.page, pages: paging.pages })
          : t('listing.page', { page: paging.page })
      }}
    </p>
    <SiteLink
      v-if="paging.next"
      :to="paging.next"
      rel="next"
      class="flex min-h-11 items-center gap-2 justify-self-end"
      >{{ t('listing.next') }}<UiIcon name="arrow"
    /></SiteLink>
  </nav>
</template>
