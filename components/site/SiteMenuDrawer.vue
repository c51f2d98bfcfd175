<script setup lang="ts">
const t = useT()
const open = ref(false)
</script>

<template>
  <div class="flex">
    <button
      type="button"
      class="icon-button needs-script"
      :aria-label="t('site.menu')"
      aria-haspopup="dialog"
      @click="open = true"
    >
      <UiIcon name="menu" />
    </button>
    <LazyUiDialog v-if="open" :title="t('site.menu')" side="start" @close="open = false">
      <LazySiteMenuList class="overflow-y-auto px-6 pb-8 pt-1" />
    </LazyUiDialog>
    <details class="without-script">
      <summary class="icon-button" :aria-label="t('site.menu')">
        <UiIcon name="menu" />
      </summary>
      <LazySiteMenuList
        hydrate-never
        class="absolute inset-x-0 top-full max-h-[80vh] overflow-y-auto border-y bg-paper px-gutter pb-6"
      />
    </details>
  </div>
</template>
