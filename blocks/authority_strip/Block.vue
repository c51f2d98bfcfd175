<script setup lang="ts">
import { SiteLink } from '#components'
import type { DataOf } from '#vetrina/kit/app'
import type resolve from './resolve'

defineProps<{ block: DataOf<typeof resolve> }>()
</script>

<template>
  <div class="text-center">
    <h2 v-if="block.heading" class="eyebrow mb-8 text-muted">{{ block.heading }}</h2>
    <ul class="flex flex-wrap items-start justify-center gap-x-14 gap-y-8">
      <li v-for="(entry, index) in block.logos" :key="index" :class="{ 'w-64': entry.quote }">
        <component
          :is="entry.to ? SiteLink : 'span'"
          :to="entry.to"
          class="inline-flex min-h-9 max-w-full items-center"
        >
          <img
            v-if="entry.logo"
            :src="entry.logo.url"
            :alt="entry.name"
            :width="entry.logo.width ?? undefined"
            :height="entry.logo.height ?? undefined"
            loading="lazy"
            class="h-7 w-auto object-contain [filter:var(--logo-filter)]"
          />
          <span v-else class="heading-sm min-w-0">{{ entry.name }}</span>
        </component>
        <p v-if="entry.quote" class="mt-2 text-sm text-muted">
          <q>{{ entry.quote }}</q>
        </p>
      </li>
    </ul>
  </div>
</template>
