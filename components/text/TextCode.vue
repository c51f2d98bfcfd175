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
  ><TextCodeLines :lines="lines" :marked="marked" /></pre>
</template>
