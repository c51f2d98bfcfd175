<script setup lang="ts">
import type { Block } from '#vetrina/kit/app'

/** Only the sample comes here. On a page, the server puts the shared sections in this block's place. */
defineProps<{ block: { sections: Block[] } }>()
</script>

<template>
  <div>
    <ContentSections :sections="block.sections" />
  </div>
</template>
