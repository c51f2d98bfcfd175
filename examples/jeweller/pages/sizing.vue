<script setup lang="ts">
// A plain Nuxt page: it has no view, and is cached, in the sitemap and in every market.
const SIZES = [
  { uk: 'J', millimetres: 49 },
  { uk: 'L', millimetres: 51 },
  { uk: 'N', millimetres: 54 },
  { uk: 'P', millimetres: 56 },
]

const t = useT()
useSeoMeta({ title: t('sizing.title') })
</script>

<template>
  <div class="pb-section">
    <SiteTitle :title="t('sizing.title')" narrow>
      <dl class="mt-8">
        <div v-for="size in SIZES" :key="size.uk" class="flex justify-between border-b py-3">
          <dt>{{ size.uk }}</dt>
          <dd>{{ size.millimetres }} mm</dd>
        </div>
      </dl>
      <NuxtLink to="/stores" class="text-link mt-8 inline-block">{{
        t('sizing.measure')
      }}</NuxtLink>
    </SiteTitle>
  </div>
</template>
