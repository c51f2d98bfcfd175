<script setup lang="ts">
import type { DataOf } from '#vetrina/kit/app'
import type resolve from './resolve'

const props = defineProps<{ block: DataOf<typeof resolve> }>()

/** `seconds` is the length of one; at `limit`, the next larger unit takes over. */
const UNITS = [
  { name: 'days', seconds: 86_400, limit: Infinity },
  { name: 'hours', seconds: 3600, limit: 24 },
  { name: 'minutes', seconds: 60, limit: 60 },
  { name: 'seconds', seconds: 1, limit: 60 },
] as const

const t = useT()
/** Unknown until the script runs, since a cached page cannot know the time. */
const secondsLeft = ref<number>()
const isOver = computed(() => props.block.isOver || secondsLeft.value === 0)
const parts = computed(() =>
  UNITS.map((unit) => ({ label: t(`block.${unit.name}`), value: digitsOf(unit) })),
)

function digitsOf(unit: (typeof UNITS)[number]): string {
  if (secondsLeft.value === undefined) return '––'
  const count = Math.floor(secondsLeft.value / unit.seconds) % unit.limit
  return String(count).padStart(2, '0')
}

function tick(): void {
  const now = Date.now() + props.block.clockShift
  const millisecondsLeft = Date.parse(props.block.endsAt) - now
  secondsLeft.value = Math.max(0, Math.ceil(millisecondsLeft / 1000))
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
      <div
        role="timer"
        data-datocms-noindex
        class="needs-script mt-5 flex justify-center gap-2 c-sm:gap-6"
      >
        <p v-for="part in parts" :key="part.label" class="w-[4.5rem] min-w-0">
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
