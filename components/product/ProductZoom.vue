<script setup lang="ts">
import type { ShopImage } from '#vetrina/shared/image'

const props = defineProps<{ images: ShopImage[]; start: number; title: string }>()

const t = useT()
const list = useTemplateRef('list')

onMounted(async () => {
  // The dialog opens when it is mounted, and only then has a layout to scroll.
  await nextTick()
  list.value?.children[props.start]?.scrollIntoView({ inline: 'center' })
})
</script>

<template>
  <UiDialog :title="title" side="full">
    <ul
      ref="list"
      tabindex="0"
      :aria-label="t('product.gallery', { title })"
      class="space-y-1 overflow-auto"
    >
      <li
        v-for="(image, index) in images"
        :key="image.url"
        class="mx-auto w-[max(100%,48rem)] max-w-[100rem]"
      >
        <UiShopImage
          :image="image"
          :alt="image.alt || title"
          sizes="max(100vw, 48rem)"
          :priority="index === start"
          class="w-full bg-tint"
        />
      </li>
    </ul>
  </UiDialog>
</template>
