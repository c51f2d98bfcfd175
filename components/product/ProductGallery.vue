<script setup lang="ts">
import { imageAtWidth } from '#vetrina/shared/image'
import type { ShopImage } from '#vetrina/shared/image'
import { gallerySizes } from '#vetrina/shared/picture-sizes'
import type { GalleryLayout, ProductMedia } from '#vetrina/shared/product'

const props = defineProps<{ media: ProductMedia[]; title: string; layout?: GalleryLayout }>()

const t = useT()
const track = useTemplateRef('track')
/** The position in `images` of the picture that the zoom opens at. */
const zoomed = ref<number>()
const hasThumbnails = computed(() => props.layout === 'thumbnails' && props.media.length > 1)
const images = computed(() =>
  props.media.filter((item) => item.kind === 'image').map((item) => item.image),
)
const sizes = computed(() => gallerySizes(props.media.length, props.layout))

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
  <div class="product-gallery" :data-layout="hasThumbnails ? 'thumbnails' : 'grid'">
    <ul ref="track" :aria-label="t('product.gallery', { title })">
      <li
        v-for="(item, index) in media"
        :id="hasThumbnails ? `media-${index + 1}` : undefined"
        :key="`${item.kind} ${item.image?.url ?? index}`"
        :data-position="`${index + 1} / ${media.length}`"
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
        <LazyProductGalleryVideo v-else :item="item" :title="title" :sizes="sizes" />
      </li>
      <li v-if="!media.length" class="w-screen max-w-full" />
    </ul>
    <LazyProductThumbnails v-if="hasThumbnails" :media="media" :track="track" />
    <LazyProductZoom
      v-if="zoomed !== undefined"
      :images="images"
      :start="zoomed"
      :title="title"
      @close="zoomed = undefined"
    />
  </div>
</template>
