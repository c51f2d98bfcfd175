<script setup lang="ts">
defineProps<{ labelled?: boolean }>()
const t = useT()
</script>

<template>
  <SiteLink
    to="/account"
    data-reload
    rel="nofollow"
    :class="labelled ? 'flex items-center gap-3 py-3 text-base' : 'icon-button'"
  >
    <UiIcon name="person" />
    <span :class="{ 'sr-only': !labelled }">{{ t('site.account') }}</span>
  </SiteLink>
</template>
