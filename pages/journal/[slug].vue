<script setup lang="ts">
import type { ArticleView } from '#vetrina/kit/app'

definePageMeta({ view: true })

const t = useT()
const view = useView<ArticleView>()
</script>

<template>
  <div class="pb-section">
    <article>
      <SiteTitle :title="view.article.title" :trail="view.trail" narrow>
        <p v-if="view.article.excerpt" class="mt-5 text-lg text-muted">
          {{ view.article.excerpt }}
        </p>
        <p class="mt-5 flex flex-wrap items-center gap-x-5 text-sm text-muted" data-datocms-noindex>
          <time :datetime="view.article.date.iso">{{ view.article.date.text }}</time>
          <span>{{ t('journal.minutes', { count: view.minutes }) }}</span>
          <SiteLink
            v-for="topic in view.article.topics"
            :key="topic.to"
            :to="topic.to"
            class="text-link py-1"
            >{{ topic.label }}</SiteLink
          >
        </p>
        <SiteOutlet name="article-header" :view="view" />
      </SiteTitle>
      <div class="page-width">
        <UiPicture
          v-if="view.article.cover"
          :picture="view.article.cover"
          sizes="(min-width: 1024px) 64rem, 100vw"
          class="mx-auto mt-9 aspect-[3/2] max-w-5xl md:aspect-video"
          cover
          priority
        />
        <div class="mx-auto mt-10 max-w-reading md:mt-14">
          <nav
            v-if="view.body && view.body.headings.length > 1"
            data-datocms-noindex
            :aria-label="t('journal.contents')"
            class="mb-10 border-y py-5 text-sm"
          >
            <p class="eyebrow mb-2 text-muted">{{ t('journal.contents') }}</p>
            <ol>
              <li
                v-for="heading in view.body.headings"
                :key="heading.id"
                :class="{ 'ps-5': heading.level > 2 }"
              >
                <a
                  :href="`#${encodeURIComponent(heading.id)}`"
                  class="inline-block py-1 hover:underline"
                  >{{ heading.text }}</a
                >
              </li>
            </ol>
          </nav>
          <ContentText :text="view.body" class="md:text-[1.0625rem]" />
          <SiteOutlet name="article-footer" :view="view" />
          <div
            v-if="view.author"
            class="mt-14 flex items-center gap-4 border-t pt-7 text-sm"
            data-datocms-noindex
          >
            <UiPicture
              v-if="view.author.portrait"
              :picture="view.author.portrait"
              sizes="7rem"
              class="size-14 shrink-0 !rounded-full"
              cover
            />
            <div class="min-w-0">
              <SiteLink
                :to="view.author.to || '/journal'"
                rel="author"
                class="font-medium hover:underline"
                >{{ view.author.name }}</SiteLink
              >
              <p class="text-muted">{{ view.author.bio || view.author.role }}</p>
            </div>
          </div>
        </div>
      </div>
    </article>
    <div v-if="view.more.length" class="page-width mt-section" data-datocms-noindex>
      <ContentHeading :text="t('journal.more')" to="/journal" />
      <JournalGrid :articles="view.more" />
    </div>
  </div>
</template>
