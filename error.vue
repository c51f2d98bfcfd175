<script setup lang="ts">
import type { NuxtError } from '#app'
import { textDirection } from '#vetrina/shared/markets'

const props = defineProps<{ error: NuxtError }>()

const t = useT()
const { languageTag } = useMarket().market
const status = computed(() => (props.error.status === 404 ? 404 : 500))

useHead({
  htmlAttrs: { lang: languageTag, dir: textDirection(languageTag) },
  title: () => t(`failure.${status.value}.title`),
})
</script>

<template>
  <main>
    <LazySiteFailure :status="status" />
  </main>
</template>
