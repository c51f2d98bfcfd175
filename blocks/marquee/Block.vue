<script setup lang="ts">
import type { DataOf } from '#vetrina/kit/app'
import type resolve from './resolve'

/** Two equal runs follow each other, so that the loop has no seam. A tick box pauses them. */
const props = defineProps<{ block: DataOf<typeof resolve> }>()

/** The room between two phrases, in letters. */
const GAP = 6
/** By size: how many letters fill a wide page, and how many pass in a second. */
const LARGE = { lettersToFill: 110, lettersPerSecond: 2.5 }
const SMALL = { lettersToFill: 200, lettersPerSecond: 4.5 }

const t = useT()

const run = computed(() => {
  const { phrases, isSmall } = props.block
  const { lettersToFill, lettersPerSecond } = isSmall ? SMALL : LARGE
  const letters = phrases.join('').length + phrases.length * GAP
  const repeats = Math.ceil(lettersToFill / letters)
  return { repeats, seconds: Math.round((letters * repeats) / lettersPerSecond) }
})
</script>

<template>
  <div class="marquee flex items-center gap-2" :class="block.isSmall ? 'eyebrow' : 'heading-md'">
    <!-- Screen readers get this list, and so does everyone who asks for less motion. -->
    <ul
      class="flex flex-1 flex-wrap justify-center gap-x-[2em] gap-y-2 text-center motion-safe:sr-only"
    >
      <li v-for="(phrase, index) in block.phrases" :key="index">{{ phrase }}</li>
    </ul>
    <div
      aria-hidden="true"
      data-datocms-noindex
      class="marquee-window flex motion-reduce:hidden"
      :style="{ '--duration': `${run.seconds}s` }"
    >
      <div v-for="copy in 2" :key="copy" class="marquee-run">
        <template v-for="repeat in run.repeats" :key="repeat">
          <span v-for="(phrase, index) in block.phrases" :key="index">{{ phrase }}</span>
        </template>
      </div>
    </div>
    <label class="icon-button relative -me-3 motion-reduce:hidden">
      <input
        type="checkbox"
        :aria-label="t('block.pause')"
        class="peer absolute inset-0 size-full cursor-pointer appearance-none"
      />
      <ContentMotionIcon class="peer-checked:hidden" />
      <ContentMotionIcon paused class="hidden peer-checked:block" />
    </label>
  </div>
</template>

<style>
.marquee-window {
  flex: 1;
  min-width: 0;
  overflow: hidden;
  white-space: nowrap;
  mask-image: linear-gradient(to right, transparent, #000 6%, #000 94%, transparent);
}
.marquee-run {
  --travel: -100%;
  display: flex;
  flex: none;
  justify-content: space-around;
  min-width: 100%;
  padding-block: 0.15em;
  animation: marquee var(--duration) linear infinite;
}
[dir='rtl'] .marquee-run {
  --travel: 100%;
}
.marquee-run > ::after {
  content: '·';
  margin-inline: 1.25em;
}
.marquee:has(:checked) .marquee-run {
  animation-play-state: paused;
}
@keyframes marquee {
  to {
    translate: var(--travel);
  }
}
</style>
