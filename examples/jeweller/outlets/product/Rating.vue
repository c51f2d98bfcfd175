<script setup lang="ts">
import type { ProductView } from '#vetrina/kit/app'

defineProps<{ view: ProductView }>()
</script>

<template>
  <RatingStars v-if="view.choice.extras.rating" :rating="view.choice.extras.rating" class="mt-2" />
</template>
