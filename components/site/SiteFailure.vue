<script setup lang="ts">
import type { FailureStatus } from '#vetrina/shared/view'

defineProps<{ status: FailureStatus | 500 }>()
const t = useT()
</script>

<template>
  <div
    data-datocms-noindex
    class="page-width flex min-h-[65vh] flex-col items-center justify-center py-section text-center"
  >
    <p class="eyebrow w-full text-muted">
      {{ t('failure.code', { status }) }}
    </p>
    <h1 class="heading-xl mt-4 w-full max-w-3xl">
      {{ t(`failure.${status}.title`) }}
    </h1>
    <p class="mt-5 w-full max-w-md text-base text-muted">
      {{ t(`failure.${status}.text`) }}
    </p>
    <div class="mt-9 flex flex-wrap justify-center gap-3">
      <a v-if="status >= 500" href="" data-reload class="button button-primary">{{
        t('failure.retry')
      }}</a>
      <SiteLink v-else to="/collections/all" class="button button-primary">
        {{ t('site.shopAll') }}
      </SiteLink>
      <SiteLink to="/" class="button button-secondary">
        {{ t('site.home') }}
      </SiteLink>
    </div>
  </div>
</template>
