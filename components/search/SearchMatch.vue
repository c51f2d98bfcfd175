<script setup lang="ts">
import type { Highlighted } from '#vetrina/shared/search'

defineProps<{ text: Highlighted }>()
</script>

<template>
  <component :is="piece.match ? 'mark' : 'span'" v-for="(piece, index) in text" :key="index">{{
    piece.text
  }}</component>
</template>
