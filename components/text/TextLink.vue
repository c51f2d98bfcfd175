<script setup lang="ts">
defineProps<{ to: string; newTab?: boolean }>()

const t = useT()
</script>

<template>
  <SiteLink :to="to" :target="newTab ? '_blank' : undefined"
    ><slot /><span v-if="newTab" data-datocms-noindex class="sr-only">
      {{ t('site.newTab') }}</span
    ></SiteLink
  >
</template>
