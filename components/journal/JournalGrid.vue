<script setup lang="ts">
import type { ArticleCardData } from '#vetrina/shared/content'

defineProps<{ articles: ArticleCardData[]; priority?: boolean }>()
</script>

<template>
  <div data-datocms-noindex class="measure">
    <ul class="grid gap-x-4 gap-y-10 c-md:grid-cols-3 c-md:gap-y-14">
      <li v-for="(article, index) in articles" :key="article.id" class="relative">
        <div class="aspect-[3/2] rounded bg-tint">
          <UiPicture
            v-if="article.cover"
            :picture="article.cover"
            sizes="(min-width: 768px) 33vw, 100vw"
            :priority="priority && index === 0"
            class="size-full"
            cover
          />
        </div>
        <p class="mt-4 text-[0.8125rem] text-muted">
          <time :datetime="article.date.iso">{{ article.date.text }}</time><template
            v-if="article.topics[0]"
          >
            · {{ article.topics[0].label }}</template
          >
        </p>
        <SiteLink
          :to="article.to"
          class="heading-sm mt-1.5 block after:absolute after:inset-0 hover:underline"
          >{{ article.title }}</SiteLink
        >
        <p v-if="article.excerpt" class="mt-2 pe-6 text-muted">{{ article.excerpt }}</p>
      </li>
    </ul>
  </div>
</template>
