<script setup lang="ts">
import type { LoopingVideo } from '#vetrina/shared/content'
import { savesData } from '#vetrina/shared/saves-data'

/**
 * A silent loop over the picture that fills the same box. It loads nothing until it may play and is
 * in view. `behind` puts it under a section's veil.
 */
const props = defineProps<{ video: LoopingVideo; behind?: boolean }>()

const t = useT()
const player = useTemplateRef('player')
const source = ref<string>()
const isPaused = ref(true)
const isInView = ref(false)
const hasStarted = ref(false)
const hasFailed = ref(false)

async function play(): Promise<void> {
  const isPhone = matchMedia('(max-width: 767px)').matches
  source.value = isPhone ? props.video.phoneUrl : props.video.url
  await nextTick()
  await player.value?.play().catch((error: Error) => {
    // A phone that saves its battery plays only after a press.
    if (error.name === 'NotAllowedError') isPaused.value = true
  })
}

watch([isPaused, isInView, () => props.video.url], () => {
  if (isPaused.value || !isInView.value) player.value?.pause()
  else void play()
})

let observer: IntersectionObserver | undefined
let reducedMotion: MediaQueryList | undefined

function followPreferences(): void {
  isPaused.value = !!reducedMotion?.matches || savesData()
}

onMounted(() => {
  reducedMotion = matchMedia('(prefers-reduced-motion: reduce)')
  reducedMotion.addEventListener('change', followPreferences)
  followPreferences()
  observer = new IntersectionObserver((entries) => {
    isInView.value = !!entries.at(-1)?.isIntersecting
  })
  observer.observe(player.value!)
})
onUnmounted(() => {
  reducedMotion?.removeEventListener('change', followPreferences)
  observer?.disconnect()
})
</script>

<template>
  <video
    ref="player"
    :src="source"
    muted
    loop
    playsinline
    disablepictureinpicture
    preload="none"
    aria-hidden="true"
    tabindex="-1"
    class="needs-script pointer-events-none absolute inset-0 size-full object-cover transition-opacity duration-500"
    :class="{ '-z-20': behind, 'opacity-0': !hasStarted || hasFailed }"
    @playing="hasStarted = true"
    @error="hasFailed = true"
  />
  <button
    v-if="!hasFailed"
    type="button"
    :aria-label="t('block.pause')"
    :aria-pressed="isPaused"
    class="icon-button needs-script absolute bottom-1 end-1 z-10 focus-visible:-outline-offset-4"
    @click="isPaused = !isPaused"
  >
    <span class="flex size-8 items-center justify-center rounded-full bg-paper">
      <ContentMotionIcon :paused="isPaused" />
    </span>
  </button>
</template>
