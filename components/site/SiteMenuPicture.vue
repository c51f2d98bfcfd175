<script setup lang="ts">
import type { MenuPicture } from '#vetrina/shared/site'

const props = defineProps<{ picture: MenuPicture }>()

// A background waits for its menu to open. A lazy <img> would not where scripts are off.
const background = computed(() => ({
  backgroundImage: `url(${JSON.stringify(props.picture.src)})`,
  backgroundPosition: props.picture.focus,
}))
</script>

<template>
  <SiteLink :to="picture.to" class="block text-sm font-medium underline-offset-4 hover:underline">
    <span
      class="menu-picture mb-2.5 block aspect-card rounded bg-tint bg-cover"
      :style="background"
    />
    {{ picture.label }}
  </SiteLink>
</template>
