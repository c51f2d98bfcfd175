<script setup lang="ts">
defineProps<{ title: string }>()
</script>

<template>
  <details class="group/fold border-b">
    <summary class="flex min-h-14 items-center justify-between gap-6 py-3 font-medium">
      <span class="min-w-0">{{ title }}</span>
      <UiIcon name="chevron" class="size-4 transition-transform group-open/fold:rotate-180" />
    </summary>
    <div class="pb-5"><slot /></div>
  </details>
</template>
