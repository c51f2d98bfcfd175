<script setup lang="ts">
const t = useT()
const site = useSite()
</script>

<template>
  <aside
    v-if="site.announcements.length"
    data-datocms-noindex
    data-scheme="accent"
    :aria-label="t('site.announcements')"
  >
    <ul class="page-width flex flex-wrap justify-center gap-x-10 py-2 text-center text-[0.8125rem]">
      <li v-for="(announcement, index) in site.announcements" :key="index">
        <SiteLink
          v-if="announcement.to"
          :to="announcement.to"
          class="inline-block min-h-6 max-w-full underline-offset-4 hover:underline"
        >
          {{ announcement.text }}
        </SiteLink>
        <template v-else>
          {{ announcement.text }}
        </template>
      </li>
    </ul>
  </aside>
  <header data-datocms-noindex class="sticky top-0 z-30 border-b bg-paper">
    <div class="page-width grid min-h-header grid-cols-[1fr_auto_1fr] items-center gap-2">
      <div class="flex min-w-[auto] items-center">
        <SiteMenuDrawer class="-ms-3 lg:hidden" />
        <SiteMenu class="max-lg:hidden" />
      </div>
      <SiteLink to="/" class="flex min-h-11 min-w-0 items-center">
        <img
          v-if="site.logo"
          :src="site.logo.url"
          :alt="site.name"
          :width="site.logo.width"
          :height="site.logo.height"
          class="h-6 w-auto max-w-[36vw] object-contain lg:h-7"
        />
        <span v-else class="heading-sm min-w-0 max-w-[40vw] py-1 text-center">{{ site.name }}</span>
      </SiteLink>
      <div class="-me-3 flex min-w-[auto] items-center justify-end">
        <SiteMarketMenu class="max-lg:hidden" />
        <SiteOutlet name="header" />
        <SearchButton />
        <RememberedLink class="max-sm:hidden" />
        <AccountLink class="max-sm:hidden" />
        <CartButton />
      </div>
    </div>
  </header>
</template>
