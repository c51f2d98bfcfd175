<script setup lang="ts">
definePageMeta({ view: true })
</script>

<template>
  <JournalListing />
</template>
