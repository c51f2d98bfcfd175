<script setup lang="ts">
import type { CartNotice } from '#vetrina/shared/cart'

defineProps<{ notices: CartNotice[] }>()
</script>

<template>
  <div class="text-sm">
    <p
      v-for="notice in notices"
      :key="notice.message"
      role="alert"
      class="mt-2"
      :class="{ 'text-danger': !notice.calm }"
    >
      {{ notice.message }}
    </p>
  </div>
</template>
