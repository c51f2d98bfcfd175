<script setup lang="ts">
import type { DataOf } from '#vetrina/server/lib/views/define-block'
import type resolve from './resolve'

const props = defineProps<{ block: DataOf<typeof resolve> }>()

const UNITS = [
  ['days', 86_400, Infinity],
  ['hours', 3600, 24],
  ['minutes', 60, 60],
  ['seconds', 1, 60],
] as const

const t = useT()
/** Unknown until the script runs, since a cached page cannot know the time. */
const secondsLeft = ref<number>()
const isOver = computed(() => props.block.isOver || secondsLeft.value === 0)
const parts = computed(() =>
  UNITS.map(([unit, length, count]) => ({
    label: t(`block.${unit}`),
    value:
      secondsLeft.value === undefined
        ? '––'
        : String(Math.floor(secondsLeft.value / length) % count).padStart(2, '0'),
  })),
)

function tick(): void {
  secondsLeft.value = Math.max(
    0,
    Math.ceil((Date.parse(props.block.endsAt) - Date.now() - props.block.clockShift) / 1000),
  )
}

let timer: number | undefined
onMounted(() => {
  tick()
  timer = window.setInterval(tick, 1000)
})
onUnmounted(() => clearInterval(timer))
</script>

<template>
  <div v-if="!isOver || block.afterText" class="text-center">
    <p v-if="isOver" class="heading-md">{{ block.afterText }}</p>
    <template v-else>
      <h2 v-if="block.heading" class="heading-md">{{ block.heading }}</h2>
      <div role="timer" class="needs-script mt-5 flex justify-center gap-2 c-sm:gap-6">
        <p v-for="part in parts" :key="part.label" class="w-[4.5rem]">
          <span class="heading-lg block tabular-nums">{{ part.value }}</span>
          <span class="eyebrow text-muted">{{ part.label }}</span>
        </p>
      </div>
      <p class="mt-4 text-sm text-muted">
        <time :datetime="block.endsAt">{{ t('block.ends', { time: block.endsText }) }}</time>
      </p>
    </template>
  </div>
</template>
