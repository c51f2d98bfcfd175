<script setup lang="ts">
/**
 * Keeps the server's HTML of its slot until `data` changes, so that a lazy component in there loads
 * no script. With `interactive` it is hydrated as usual.
 */
const props = defineProps<{ data: unknown; interactive?: boolean }>()

const isAsleep = useIsAsleep(() => props.data, !props.interactive)
</script>

<template>
  <div v-if="isAsleep" />
  <div v-else><slot /></div>
</template>
