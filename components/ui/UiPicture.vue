<script setup lang="ts">
import { NakedImage } from 'vue-datocms'
import type { Picture } from '#vetrina/shared/content'

/** A DatoCMS picture. `cover` fills the box that its class gives it, keeping the focal point in view. `phone` replaces it on phones. */
const props = defineProps<{
  picture: Picture
  phone?: Picture | null
  sizes: string
  cover?: boolean
  priority?: boolean
}>()

const SCALES = [0.25, 0.5, 0.75, 1, 1.5]
/** A blurred copy would show through them for good. */
const TRANSPARENT = ['png', 'gif']

const isLeading = useIsLeading()
const isFirst = computed(() => props.priority || isLeading.value)
const focusOf = (picture: Picture): string =>
  `${(picture.focalPoint?.x ?? 0.5) * 100}% ${(picture.focalPoint?.y ?? 0.5) * 100}%`
const style = computed(() =>
  props.cover ? { height: '100%', maxWidth: 'none', aspectRatio: 'auto' } : {},
)

function sourcesOf({ responsiveImage: image, url }: Picture): string {
  return image
    ? SCALES.filter((dpr) => dpr <= 1)
        .map((dpr) => `${image.src}&dpr=${dpr} ${Math.floor(image.width * dpr)}w`)
        .join(',')
    : url
}

function blurOf({ responsiveImage: image, format }: Picture): string {
  return image?.base64 && !TRANSPARENT.includes(format) ? `url(${image.base64})` : 'none'
}
</script>

<template>
  <div
    class="overflow-hidden rounded [&_img]:object-cover [&_img]:[object-position:var(--phone-focus)] md:[&_img]:[object-position:var(--focus)]"
    :style="{ '--focus': focusOf(picture), '--phone-focus': focusOf(phone ?? picture) }"
  >
    <NakedImage
      v-if="picture.responsiveImage && !phone"
      :data="{ ...picture.responsiveImage, alt: picture.alt ?? '' }"
      :sizes="sizes"
      :priority="isFirst"
      :use-placeholder="!TRANSPARENT.includes(picture.format)"
      :src-set-candidates="SCALES"
      :img-style="style"
      referrer-policy="strict-origin"
    />
    <!-- vue-datocms has no art direction, and needs a responsive image, which an SVG lacks. -->
    <picture v-else :style="phone && { '--blur': blurOf(picture), '--phone-blur': blurOf(phone) }">
      <source v-if="phone" media="(max-width: 767px)" :srcset="sourcesOf(phone)" :sizes="sizes" />
      <img
        :src="picture.responsiveImage?.src ?? picture.url"
        :alt="picture.alt ?? ''"
        :srcset="picture.responsiveImage ? sourcesOf(picture) : undefined"
        :sizes="sizes"
        :width="picture.width ?? undefined"
        :height="picture.height ?? undefined"
        :loading="isFirst ? undefined : 'lazy'"
        :fetchpriority="isFirst ? 'high' : undefined"
        class="w-full bg-cover bg-center [background-image:var(--phone-blur)] md:[background-image:var(--blur)]"
        :style="style"
      />
    </picture>
  </div>
</template>
