<script setup lang="ts">
import type { ResultOf } from '#vetrina/kit/app'
import type fragment from './fragment'

defineProps<{ block: ResultOf<typeof fragment> }>()
</script>

<template>
  <ul
    class="grid grid-cols-2 gap-x-6 gap-y-8 c-md:auto-cols-fr c-md:grid-flow-col c-md:grid-cols-none c-md:gap-x-10"
  >
    <li v-for="(item, index) in block.items" :key="index">
      <ContentIcon :name="item.icon" />
      <p class="mt-3 font-medium">{{ item.title }}</p>
      <p v-if="item.text" class="mt-0.5 text-sm text-muted">{{ item.text }}</p>
    </li>
  </ul>
</template>
