<script setup lang="ts">
import type { PageView } from '#vetrina/shared/content'

definePageMeta({ view: true })

const READING_BLOCKS = ['prose', 'accordion', 'table', 'form']

const view = useView<PageView>()

/** Over running text, the title takes the text's width. */
const opensWithText = computed(() => {
  const { html, sections } = view.value
  return html !== undefined || READING_BLOCKS.includes(sections[0]?.type ?? '')
})
</script>

<template>
  <div>
    <SiteOutlet name="page-header" :view="view" />
    <SiteBreadcrumbs
      v-if="view.opensWithHero && view.trail.length > 2"
      :trail="view.trail"
      class="page-width py-3"
    />
    <SiteTitle
      v-if="!view.opensWithHero"
      :title="view.title"
      :trail="view.trail"
      :narrow="opensWithText"
      class="after-title"
    />
    <div v-if="view.html" class="page-width pb-section pt-8">
      <!-- eslint-disable-next-line vue/no-v-html -- sanitized on the server -->
      <div class="rich-text mx-auto max-w-reading" v-html="view.html" />
    </div>
    <ContentSections :sections="view.sections" leading />
    <SiteOutlet name="page-footer" :view="view" />
  </div>
</template>
