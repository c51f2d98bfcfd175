<script setup lang="ts">
defineProps<{ level: number; id: string }>()
</script>

<template>
  <component :is="`h${Math.max(2, level)}`" :id="id"><slot /></component>
</template>
