<script setup lang="ts">
import type { DataOf } from '#vetrina/kit/app'
import type resolve from './resolve'

defineProps<{ block: DataOf<typeof resolve> }>()
</script>

<template>
  <ContentExperiment
    :key="block.experiment"
    :experiment="block.experiment"
    :chance-of-b="block.chanceOfB"
    :arms="block.arms"
  />
</template>
