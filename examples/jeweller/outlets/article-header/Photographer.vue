<script setup lang="ts">
import type { ArticleView } from '#vetrina/kit/app'

defineProps<{ view: ArticleView }>()

const t = useT()
</script>

<template>
  <p v-if="view.extra.photographer" class="mt-2 text-sm text-muted">
    {{ t('article.photographer', { name: view.extra.photographer }) }}
  </p>
</template>
