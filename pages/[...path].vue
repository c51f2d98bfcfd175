<script setup lang="ts">
import type { PageView } from '#vetrina/shared/content'

definePageMeta({ view: true })

const view = useView<PageView>()
const isReading = computed(
  () =>
    view.value.html !== undefined ||
    ['prose', 'accordion', 'table'].includes(view.value.sections[0]?.type ?? ''),
)
</script>

<template>
  <div>
    <SiteBreadcrumbs
      v-if="view.opensWithHero && view.trail.length > 2"
      :trail="view.trail"
      class="page-width py-3"
    />
    <SiteTitle
      v-if="!view.opensWithHero"
      :title="view.title"
      :trail="view.trail"
      :narrow="isReading"
      class="after-title"
    />
    <div v-if="view.html" class="page-width pb-section pt-8">
      <!-- eslint-disable-next-line vue/no-v-html -- sanitized on the server -->
      <div class="rich-text mx-auto max-w-reading" v-html="view.html" />
    </div>
    <ContentSections :sections="view.sections" leading />
  </div>
</template>
