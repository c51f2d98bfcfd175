<script setup lang="ts">
const t = useT()
const site = useSite()
</script>

<template>
  <nav :aria-label="t('site.mainMenu')">
    <ul>
      <li v-for="(item, index) in site.menu" :key="index" class="border-b">
        <details v-if="item.children.length" class="group">
          <summary class="heading-sm flex items-center justify-between py-4">
            {{ item.label }}
            <UiIcon name="chevron" class="transition-transform group-open:rotate-180" />
          </summary>
          <ul class="pb-3">
            <li
              v-for="(child, position) in [
                ...item.children,
                ...(item.to ? [{ label: t('site.viewAll'), to: item.to }] : []),
              ]"
              :key="position"
            >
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
