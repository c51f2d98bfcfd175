<script setup lang="ts">
import type { JournalView } from '#vetrina/server/lib/views/journal'
import { FEED_PATH } from '#vetrina/shared/paths'

const t = useT()
const view = useView<JournalView>()
</script>

<template>
  <div class="pb-section">
    <SiteTitle :title="view.title">
      <p v-if="view.about" class="mt-4 max-w-reading text-base text-muted">{{ view.about }}</p>
      <SiteOutlet name="journal-header" :view="view" />
      <nav
        :aria-label="t('journal.topics')"
        class="mb-8 mt-5 flex flex-wrap gap-x-6 text-sm md:mb-10"
        data-datocms-noindex
      >
        <SiteLink :to="view.allPath ?? '/journal'" class="py-2 text-muted hover:text-ink">{{
          t('journal.all')
        }}</SiteLink>
        <SiteLink
          v-for="topic in view.topics"
          :key="topic.to"
          :to="topic.to"
          :aria-current="topic.current ? 'page' : undefined"
          class="py-2 text-muted underline-offset-8 hover:text-ink aria-[current]:text-ink aria-[current]:underline"
          >{{ topic.label }}</SiteLink
        >
        <SiteLink :to="FEED_PATH" class="ms-auto py-2 text-muted hover:text-ink">{{
          t('journal.feed')
        }}</SiteLink>
      </nav>
    </SiteTitle>
    <div class="page-width" data-datocms-noindex>
      <JournalGrid v-if="view.articles.length" :articles="view.articles" priority />
      <UiEmpty v-else :title="t('journal.empty')" />
      <UiPaging :paging="view.paging" />
    </div>
  </div>
</template>
