<script setup lang="ts">
import type { CodeLine } from '#vetrina/shared/content'

/** `marked` counts lines from 0. */
defineProps<{ lines: CodeLine[]; marked?: number[] }>()
</script>

<template>
  <pre
    tabindex="0"
    dir="ltr"
    class="overflow-x-auto rounded border bg-[#fff] py-4 font-mono text-sm leading-relaxed text-[#0e1116]"
  ><code class="grid min-w-max"><component :is="marked?.includes(index) ? 'mark' : 'span'" v-for="(line, index) in lines" :key="index" class="px-5" :class="{ '!bg-[#fff8c5]': marked?.includes(index) }"><span v-for="(piece, position) in line" :key="position" :style="{ color: piece.color }">{{ piece.text }}</span>{{ '\n' }}</component></code></pre>
</template>
