<script setup lang="ts">
import type { MenuItem } from '#vetrina/shared/site'

defineProps<{ column: MenuItem }>()
</script>

<template>
  <div>
    <SiteLink
      v-if="column.to"
      :to="column.to"
      class="eyebrow block py-3.5 text-muted underline-offset-4 hover:underline lg:py-2"
    >
      {{ column.label }}
    </SiteLink>
    <p v-else class="eyebrow py-3.5 text-muted lg:py-2">{{ column.label }}</p>
    <ul v-if="column.children.length">
      <li v-for="(child, index) in column.children" :key="index">
        <SiteLink
          :to="child.to"
          class="block py-2.5 underline-offset-4 hover:underline max-lg:text-base lg:py-1.5"
        >
          {{ child.label }}
        </SiteLink>
      </li>
    </ul>
  </div>
</template>
