<script setup lang="ts">
import { imageAtWidth } from '#vetrina/shared/image'
import type { ShopImage } from '#vetrina/shared/image'
import type { ProductMedia } from '#vetrina/shared/product'

const props = defineProps<{ media: ProductMedia[]; title: string }>()

const t = useT()
const track = useTemplateRef('track')
/** The position in `images` of the picture that the zoom opens at. */
const zoomed = ref<number>()
/** The address of the embedded video that has been started. */
const playing = ref<string>()
const images = computed(() =>
  props.media.filter((item) => item.kind === 'image').map((item) => item.image),
)
const sizes = computed(() => {
  const widthOnDesktop = props.media.length > 1 ? '33vw' : '60vw'
  return `(min-width: 1024px) ${widthOnDesktop}, (min-width: 768px) 60vw, 88vw`
})

/** In two columns, the last of an odd number fills its row. */
function fillsRow(index: number): boolean {
  const count = props.media.length
  return count > 1 && count % 2 === 1 && index === count - 1
}

function zoomLabel(image: ShopImage): string {
  return t('product.zoom', { number: images.value.indexOf(image) + 1, count: images.value.length })
}

// The chosen variant's picture moves to the front.
watch(
  () => props.media[0]?.image?.url,
  () => track.value?.scrollTo(0, 0),
  { flush: 'post' },
)
</script>

<template>
  <div>
    <ul
      ref="track"
      :aria-label="t('product.gallery', { title })"
      class="grid snap-x snap-mandatory gap-1 [scrollbar-width:none] max-md:-mx-gutter max-md:grid-flow-col max-md:overflow-x-auto"
      :class="media.length > 1 ? 'max-md:auto-cols-[88%] lg:grid-cols-2' : 'mx-auto max-w-2xl'"
    >
      <li
        v-for="(item, index) in media"
        :key="`${item.kind} ${item.image?.url ?? index}`"
        class="aspect-[4/5] snap-start overflow-hidden rounded bg-tint"
        :class="{ 'lg:col-span-2 lg:aspect-[8/5]': fillsRow(index) }"
      >
        <a
          v-if="item.kind === 'image'"
          :href="imageAtWidth(item.image.url, 2000)"
          aria-haspopup="dialog"
          class="block size-full cursor-zoom-in focus-visible:-outline-offset-4"
          :aria-label="zoomLabel(item.image)"
          @click.exact.prevent="zoomed = images.indexOf(item.image)"
        >
          <UiShopImage
            :image="item.image"
            :alt="item.image.alt || title"
            :sizes="sizes"
            :priority="index === 0"
            class="size-full object-cover"
          />
        </a>
        <video
          v-else-if="item.kind === 'video'"
          controls
          playsinline
          preload="none"
          :poster="item.image ? imageAtWidth(item.image.url, 720) : undefined"
          :aria-label="item.alt || t('product.video', { title })"
          class="size-full object-cover"
        >
          <source
            v-for="source in item.sources"
            :key="source.url"
            :src="source.url"
            :type="source.mimeType"
          />
        </video>
        <iframe
          v-else-if="playing === item.embedUrl"
          :src="item.embedUrl"
          :title="item.alt || t('product.video', { title })"
          allow="autoplay; fullscreen"
          class="size-full"
        />
        <a
          v-else
          :href="item.pageUrl"
          class="relative flex size-full items-center justify-center"
          :aria-label="t('product.play')"
          @click.exact.prevent="playing = item.embedUrl"
        >
          <UiShopImage
            v-if="item.image"
            :image="item.image"
            alt=""
            :sizes="sizes"
            class="absolute inset-0 size-full object-cover"
          />
          <UiIcon name="play" class="relative size-14 rounded-full bg-paper p-4" />
        </a>
      </li>
      <li v-if="!media.length" class="aspect-[4/5] w-screen max-w-full rounded bg-tint" />
    </ul>
    <LazyProductZoom
      v-if="zoomed !== undefined"
      :images="images"
      :start="zoomed"
      :title="title"
      @close="zoomed = undefined"
    />
  </div>
</template>
