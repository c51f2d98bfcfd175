<script setup lang="ts">
import { visibleAttributes } from '#vetrina/shared/attributes'
import type { Attribute } from '#vetrina/shared/attributes'

const props = defineProps<{ attributes: Attribute[] }>()

const visible = computed(() => visibleAttributes(props.attributes))
</script>

<template>
  <div v-if="visible.length" class="whitespace-pre-line text-muted [overflow-wrap:anywhere]">
    <p v-for="{ key, value } in visible" :key="key">
      <bdi>{{ key }}</bdi>: <bdi>{{ value }}</bdi>
    </p>
  </div>
</template>
