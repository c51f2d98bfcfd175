<script setup lang="ts">
const t = useT()
const site = useSite()
const { analytics } = useDocumentState()
const isAsking = useState('consent-asked')
</script>

<template>
  <footer data-datocms-noindex data-scheme="tint" class="text-sm">
    <div class="page-width grid gap-x-10 gap-y-10 py-14 lg:grid-cols-[2fr_3fr] lg:py-20">
      <div>
        <p class="heading-md">
          {{ site.name }}
        </p>
        <p v-if="site.footerText" class="mt-4 max-w-sm whitespace-pre-line text-muted">
          {{ site.footerText }}
        </p>
        <SiteOutlet name="footer" />
      </div>
      <UiStatic v-if="site.footerMenu.length" :data="site.footerMenu">
        <LazySiteFooterMenu :menu="site.footerMenu" />
      </UiStatic>
    </div>
    <div class="page-width">
      <UiStatic v-if="site.socialLinks || site.payments" :data="[site.socialLinks, site.payments]">
        <LazySiteMarks :social-links="site.socialLinks" :payments="site.payments" />
      </UiStatic>
      <div
        class="flex flex-wrap items-center justify-between gap-x-10 gap-y-2 border-t py-5 text-[0.8125rem] text-muted"
      >
        <SiteMarketSwitcher />
        <ul class="flex flex-wrap gap-x-6">
          <li v-for="policy in site.policies" :key="policy.to">
            <SiteLink :to="policy.to" class="inline-block py-2 hover:text-ink">
              {{ policy.label }}
            </SiteLink>
          </li>
          <li v-if="analytics && !site.preview" class="needs-script">
            <button type="button" class="py-2 hover:text-ink" @click="isAsking = true">
              {{ t('consent.title') }}
            </button>
          </li>
        </ul>
      </div>
    </div>
  </footer>
</template>
