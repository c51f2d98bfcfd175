<script setup lang="ts">
/** The link to the wishlist, where editors have switched it on. */
defineProps<{ labelled?: boolean }>()

const t = useT()
const site = useSite()
</script>

<template>
  <SiteLink
    v-if="site.wishlist"
    :to="site.wishlist"
    class="needs-script"
    :class="labelled ? 'flex items-center gap-3 py-3 text-base' : 'icon-button'"
  >
    <RememberedIcon />
    <span :class="{ 'sr-only': !labelled }">{{ t('wishlist.title') }}</span>
  </SiteLink>
</template>
