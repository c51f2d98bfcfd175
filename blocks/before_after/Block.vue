<script setup lang="ts">
import { withoutMarkers } from '#vetrina/kit/app'
import type { DataOf } from '#vetrina/kit/app'
import type resolve from './resolve'

/** Without scripts, the two pictures stand side by side, or one above the other on a phone. */
const props = defineProps<{ block: DataOf<typeof resolve> }>()

/** How much of the width shows the picture before, in per cent. */
const position = ref(50)

const ratio = computed(() => {
  const { width, height } = props.block.before.picture
  return width && height ? width / height : 3 / 2
})
const sliderName = computed(() =>
  withoutMarkers(`${props.block.before.label} / ${props.block.after.label}`),
)

function moveToPointer({ currentTarget, clientX }: MouseEvent): void {
  const { left, right, width } = (currentTarget as Element).getBoundingClientRect()
  const fromStart = document.dir === 'rtl' ? right - clientX : clientX - left
  position.value = Math.round(Math.min(Math.max(fromStart / width, 0), 1) * 1000) / 10
}

// The range input serves the keyboard and screen readers. By touch it would move when the visitor
// only scrolls, or not at all beside its thumb.
function startDragging(event: PointerEvent): void {
  const box = event.currentTarget as Element
  if (event.button === 0) box.setPointerCapture(event.pointerId)
}

function drag(event: PointerEvent): void {
  const box = event.currentTarget as Element
  const isSideways = Math.abs(event.movementX) >= Math.abs(event.movementY)
  if (box.hasPointerCapture(event.pointerId) && isSideways) moveToPointer(event)
}

function moveToSlider({ target }: Event): void {
  position.value = (target as HTMLInputElement).valueAsNumber
}
</script>

<template>
  <div>
    <ContentHeading :text="block.heading" />
    <figure class="mx-auto" :style="{ '--ratio': ratio, 'maxWidth': `calc(80svh * ${ratio})` }">
      <div
        class="comparison"
        :style="{ '--position': `${position}%` }"
        @pointerdown="startDragging"
        @pointermove="drag"
        @click="moveToPointer"
        @dragstart.prevent
      >
        <div
          v-for="(side, index) in [block.before, block.after]"
          :key="index"
          class="comparison-side"
        >
          <UiPicture
            :picture="side.picture"
            sizes="(min-width: 1024px) 64rem, 100vw"
            class="absolute inset-0"
            cover
          />
          <span
            class="absolute top-3 max-w-[45%] rounded bg-paper px-2.5 py-1 text-xs"
            :class="index ? 'end-3' : 'start-3'"
          >
            {{ side.label }}
          </span>
        </div>
        <input
          type="range"
          min="0"
          max="100"
          step="5"
          :value="position"
          :aria-label="sliderName"
          class="needs-script pointer-events-none absolute inset-0 size-full opacity-0"
          @input="moveToSlider"
          @click.stop
        />
        <div
          class="needs-script absolute inset-y-0 start-[var(--position)] -ms-px flex w-0.5 items-center justify-center bg-paper"
        >
          <span
            class="flex size-11 shrink-0 items-center justify-center rounded-full bg-paper rtl:flex-row-reverse"
          >
            <UiIcon name="chevron" class="size-4 rotate-90" />
            <UiIcon name="chevron" class="size-4 -rotate-90" />
          </span>
        </div>
      </div>
      <figcaption v-if="block.caption" class="caption">{{ block.caption }}</figcaption>
    </figure>
  </div>
</template>

<style>
.comparison {
  position: relative;
  display: grid;
  grid-template-columns: repeat(auto-fit, minmax(min(100%, 16rem), 1fr));
  gap: 0.5rem;
}
.comparison-side {
  position: relative;
  aspect-ratio: var(--ratio);
}
.comparison > :focus-visible + * > span {
  outline: 2px solid var(--ink);
  outline-offset: -5px;
}
@media (scripting: enabled) {
  .comparison {
    grid-template-columns: 1fr;
    overflow: clip;
    cursor: ew-resize;
    touch-action: pan-y pinch-zoom;
    user-select: none;
  }
  .comparison-side {
    grid-area: 1 / 1;
  }
  .comparison-side + .comparison-side {
    clip-path: inset(0 0 0 var(--position));
  }
  [dir='rtl'] .comparison-side + .comparison-side {
    clip-path: inset(0 var(--position) 0 0);
  }
}
</style>
