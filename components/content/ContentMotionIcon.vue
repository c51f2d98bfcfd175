<script setup lang="ts">
/** What a press does next: it plays what is paused, and pauses what moves. */
defineProps<{ paused?: boolean }>()
</script>

<template>
  <svg viewBox="0 0 24 24" width="16" height="16" fill="currentColor" aria-hidden="true">
    <path :d="paused ? 'M8 5v14l11-7z' : 'M7 5h3v14H7zm7 0h3v14h-3z'" />
  </svg>
</template>
