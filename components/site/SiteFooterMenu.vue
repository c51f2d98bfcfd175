<script setup lang="ts">
import type { MenuItem } from '#vetrina/shared/site'

defineProps<{ menu: MenuItem[] }>()

const t = useT()
</script>

<template>
  <nav :aria-label="t('site.footerMenu')">
    <ul class="grid grid-cols-2 gap-x-6 gap-y-9 sm:grid-cols-3">
      <li v-for="(group, index) in menu" :key="index">
        <SiteLink
          v-if="group.to"
          :to="group.to"
          class="eyebrow inline-block py-1.5 underline-offset-4 hover:underline"
        >
          {{ group.label }}
        </SiteLink>
        <span v-else class="eyebrow inline-block py-1.5">{{ group.label }}</span>
        <ul v-if="group.children.length" class="mt-1">
          <li v-for="(child, position) in group.children" :key="position">
            <SiteLink :to="child.to" class="inline-block py-2 text-muted hover:text-ink lg:py-1.5">
              {{ child.label }}
            </SiteLink>
          </li>
        </ul>
      </li>
    </ul>
  </nav>
</template>
