<script setup lang="ts">
/** `to` is a site path, which gets this market's prefix unless it has one, or a full URL. */
const props = defineProps<{ to: string }>()

const { href } = useMarket()
const rel = computed(() => (props.to.startsWith('http') ? 'noopener noreferrer' : undefined))
</script>

<template>
  <a :href="href(to)" :rel="rel"><slot /></a>
</template>
