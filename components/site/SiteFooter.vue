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
      <nav v-if="site.footerMenu.length" :aria-label="t('site.footerMenu')">
        <ul class="grid grid-cols-2 gap-x-6 gap-y-9 sm:grid-cols-3">
          <li v-for="(group, index) in site.footerMenu" :key="index">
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
                <SiteLink
                  :to="child.to"
                  class="inline-block py-2 text-muted hover:text-ink lg:py-1.5"
                >
                  {{ child.label }}
                </SiteLink>
              </li>
            </ul>
          </li>
        </ul>
      </nav>
    </div>
    <div class="page-width">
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
