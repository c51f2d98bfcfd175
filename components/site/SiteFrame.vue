<script setup lang="ts">
const t = useT()
const page = usePage()
const main = useTemplateRef('main')

// A new page starts at its content, as after a full load, and screen readers hear of it.
watch(
  () => page.value.path,
  () => main.value?.focus({ preventScroll: true }),
  { flush: 'post' },
)
</script>

<template>
  <div class="flex min-h-screen flex-col">
    <a
      href="#main"
      data-datocms-noindex
      class="button button-primary fixed left-2 top-2 z-50 -translate-y-20 focus:translate-y-0"
      >{{ t('site.skip') }}</a
    >
    <SiteHeader />
    <main
      id="main"
      ref="main"
      tabindex="-1"
      :aria-label="page.view?.head.title"
      class="flex-1 focus-visible:outline-none"
    >
      <slot />
    </main>
    <SiteFooter />
    <SiteOverlays />
    <SiteOutlet name="head" />
  </div>
</template>
