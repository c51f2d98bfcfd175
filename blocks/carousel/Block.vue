<script setup lang="ts">
import type { DataOf } from '#vetrina/kit/app'
import type resolve from './resolve'

defineProps<{ block: DataOf<typeof resolve> }>()

const t = useT()
const track = useTemplateRef('track')

/** Forwards is to the left in a right-to-left market. */
function turn(slides: 1 | -1): void {
  if (!track.value) return
  const slideWidth = track.value.firstElementChild?.clientWidth ?? 0
  const forwards = getComputedStyle(track.value).direction === 'rtl' ? -1 : 1
  track.value.scrollBy({ left: slides * forwards * slideWidth })
}
</script>

<template>
  <div>
    <div class="mb-6 flex min-h-11 items-end justify-between gap-4 c-md:mb-8">
      <h2 v-if="block.heading" class="heading-lg min-w-0">{{ block.heading }}</h2>
      <div class="needs-script -me-3 ms-auto flex">
        <button
          type="button"
          class="icon-button"
          :aria-label="t('block.previousSlide')"
          @click="turn(-1)"
        >
          <UiIcon name="arrow" class="rotate-180" />
        </button>
        <button
          type="button"
          class="icon-button"
          :aria-label="t('block.nextSlide')"
          @click="turn(1)"
        >
          <UiIcon name="arrow" />
        </button>
      </div>
    </div>
    <ul
      ref="track"
      tabindex="0"
      :aria-label="block.heading || t('block.slides')"
      class="grid snap-x snap-mandatory auto-cols-[82%] grid-flow-col gap-2 overflow-x-auto scroll-smooth pb-4 [scrollbar-width:thin] c-md:auto-cols-[42%] c-md:gap-4"
    >
      <li v-for="(slide, index) in block.slides" :key="index" class="snap-start">
        <UiPicture
          v-if="slide.picture"
          :picture="slide.picture"
          sizes="(min-width: 768px) 42vw, 82vw"
          class="mb-4 aspect-[4/3]"
          cover
        />
        <p v-if="slide.heading" class="heading-sm">{{ slide.heading }}</p>
        <p v-if="slide.text" class="mt-1.5 max-w-md pe-4 text-muted">{{ slide.text }}</p>
        <SiteLink v-if="slide.to" :to="slide.to" class="text-link inline-block py-2.5 text-sm">{{
          slide.linkLabel || slide.heading || t('site.viewAll')
        }}</SiteLink>
      </li>
    </ul>
  </div>
</template>
