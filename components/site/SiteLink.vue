<script setup lang="ts">
/** `to` is a site path, which gets this market's prefix unless it has one, or a full URL. */
const props = defineProps<{ to: string }>()

const { href } = useMarket()
const rel = computed(() => {
  if (props.to.startsWith('http')) return 'noopener noreferrer'
  // To a crawler, a variant's address is only a copy of its product's page.
  return /^\/products\/.*\?/.test(props.to) ? 'nofollow' : undefined
})
</script>

<template>
  <a :href="href(to)" :rel="rel"><slot /></a>
</template>
