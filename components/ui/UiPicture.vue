<script setup lang="ts">
import { NakedImage } from 'vue-datocms'
import type { Picture } from '#vetrina/shared/content'

/** A DatoCMS picture. */
const props = defineProps<{
  picture: Picture
  /** Replaces it on phones. */
  phone?: Picture | null
  sizes: string
  /** Fills the box that its class gives it, keeping the focal point in view. */
  cover?: boolean
  /** It is on the first screen. */
  priority?: boolean
}>()

const SCALES = [0.25, 0.5, 0.75, 1, 1.5]
const SCALES_UP_TO_FULL_SIZE = SCALES.filter((scale) => scale <= 1)
const TRANSPARENT_FORMATS = ['png', 'gif']
const COVER_STYLE = { height: '100%', maxWidth: 'none', aspectRatio: 'auto' }

function focalPointOf({ focalPoint }: Picture): string {
  const { x, y } = focalPoint ?? { x: 0.5, y: 0.5 }
  return `${x * 100}% ${y * 100}%`
}

/** A blurred copy would show through a transparent picture for good. */
function takesPlaceholder({ format }: Picture): boolean {
  return !TRANSPARENT_FORMATS.includes(format)
}

function placeholderOf(picture: Picture): string {
  const blurred = picture.responsiveImage?.base64
  return blurred && takesPlaceholder(picture) ? `url(${blurred})` : 'none'
}

function srcsetOf({ responsiveImage: image, url }: Picture): string {
  if (!image) return url
  const candidates = SCALES_UP_TO_FULL_SIZE.map(
    (scale) => `${image.src}&dpr=${scale} ${Math.floor(image.width * scale)}w`,
  )
  return candidates.join(',')
}

const isLeading = useIsLeading()
const loadsFirst = computed(() => props.priority || isLeading.value)
const imageStyle = computed(() => (props.cover ? COVER_STYLE : {}))

const focalPoints = computed(() => ({
  '--focus': focalPointOf(props.picture),
  '--phone-focus': focalPointOf(props.phone ?? props.picture),
}))

/** Null where vue-datocms cannot help: it has no art direction, and an SVG has no sizes. */
const responsiveImage = computed(() => {
  const { responsiveImage: image, alt } = props.picture
  return image && !props.phone ? { ...image, alt: alt ?? '' } : null
})

const placeholders = computed(() => {
  if (!props.phone) return undefined
  return { '--blur': placeholderOf(props.picture), '--phone-blur': placeholderOf(props.phone) }
})

const plainImage = computed(() => {
  const { responsiveImage: image, url, width, height } = props.picture
  return {
    // A browser starts to load at `src`, so what governs the loading comes before it.
    loading: loadsFirst.value ? undefined : ('lazy' as const),
    fetchpriority: loadsFirst.value ? ('high' as const) : undefined,
    sizes: props.sizes,
    srcset: image ? srcsetOf(props.picture) : undefined,
    src: image?.src ?? url,
    width: width ?? undefined,
    height: height ?? undefined,
  }
})
</script>

<template>
  <div
    class="overflow-hidden rounded [&_img]:object-cover [&_img]:[object-position:var(--phone-focus)] md:[&_img]:[object-position:var(--focus)]"
    :style="focalPoints"
  >
    <NakedImage
      v-if="responsiveImage"
      :data="responsiveImage"
      :sizes="sizes"
      :priority="loadsFirst"
      :use-placeholder="takesPlaceholder(picture)"
      :src-set-candidates="SCALES"
      :img-style="imageStyle"
      referrer-policy="strict-origin"
    />
    <picture v-else :style="placeholders">
      <source v-if="phone" media="(max-width: 767px)" :srcset="srcsetOf(phone)" :sizes="sizes" />
      <img
        v-bind="plainImage"
        :alt="picture.alt ?? ''"
        class="w-full bg-cover bg-center [background-image:var(--phone-blur)] md:[background-image:var(--blur)]"
        :style="imageStyle"
      />
    </picture>
  </div>
</template>
