<script setup lang="ts">
import type { MenuItem, SiteLinkData } from '#vetrina/shared/site'

const t = useT()
const site = useSite()

/** An item with a submenu opens it, so the item's own link comes last in there. */
function linksUnder({ children, to }: MenuItem): SiteLinkData[] {
  return to ? [...children, { label: t('site.viewAll'), to }] : children
}
</script>

<template>
  <nav :aria-label="t('site.mainMenu')">
    <ul>
      <li v-for="(item, index) in site.menu" :key="index" class="border-b">
        <details v-if="item.children.length" class="group">
          <summary class="heading-sm flex items-center justify-between py-4">
            <span class="min-w-0">{{ item.label }}</span>
            <UiIcon name="chevron" class="transition-transform group-open:rotate-180" />
          </summary>
          <ul class="pb-3">
            <li v-for="(child, position) in linksUnder(item)" :key="position">
              <SiteLink :to="child.to" class="block py-2.5 text-base">
                {{ child.label }}
              </SiteLink>
            </li>
          </ul>
        </details>
        <SiteLink v-else-if="item.to" :to="item.to" class="heading-sm block py-4">
          {{ item.label }}
        </SiteLink>
      </li>
    </ul>
    <AccountLink labelled class="mt-4" />
  </nav>
</template>
