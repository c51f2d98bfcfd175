<script setup lang="ts">
import type { SiteLinkData } from '#vetrina/shared/site'

/** From the home page down to this page, which is the last. */
defineProps<{ trail: SiteLinkData[] }>()
const t = useT()
</script>

<template>
  <nav data-datocms-noindex :aria-label="t('site.breadcrumbs')">
    <ol class="flex flex-wrap items-center gap-x-2 text-[0.8125rem] text-muted">
      <li v-for="(crumb, index) in trail" :key="index" class="flex items-center gap-2">
        <template v-if="index < trail.length - 1">
          <SiteLink :to="crumb.to" class="min-w-0 py-1 hover:text-ink">
            {{ crumb.label }}
          </SiteLink>
          <span aria-hidden="true">/</span>
        </template>
        <span v-else aria-current="page" class="min-w-0">{{ crumb.label }}</span>
      </li>
    </ol>
  </nav>
</template>
