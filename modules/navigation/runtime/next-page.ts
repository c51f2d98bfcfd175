import { h, render } from 'vue'
import type { VNode } from 'vue'
import { UiShopImage } from '#components'
import { blockComponent, LateProductCard } from '#vetrina/components/content/late-components'
import { resolveAhead } from '#vetrina/internals/vue-hydration'
import type { BlockData, CollectionView, PageView, ProductView } from '#vetrina/kit/app'
import type { Block } from '#vetrina/shared/content'
import type { ShopImage } from '#vetrina/shared/image'
import { CARD_SIZES, gallerySizes, heroSizes } from '#vetrina/shared/picture-sizes'
import type { View } from '#vetrina/shared/view'

/* What a prefetched page needs besides its view. This script loads at the first prefetch. */

type AnyView = Partial<ProductView & CollectionView & PageView>

/** The type of each block in a view, however deep it stands. */
function blockTypesIn(view: View): string[] {
  const types = new Set<string>()
  JSON.stringify(view, (_key, value: Partial<Block> | null) => {
    if (value?.type && value.data) types.add(value.type)
    return value
  })
  return [...types]
}

function shopImage(image: ShopImage | null | undefined, sizes: string): VNode | null {
  return image ? h(UiShopImage, { image, sizes, priority: true }) : null
}

async function heroPicture({
  picture,
  phonePicture,
  bleed,
}: BlockData<'hero'>): Promise<VNode | null> {
  if (!picture) return null
  const { default: UiPicture } = await import('#vetrina/components/ui/UiPicture.vue')
  return h(UiPicture, { picture, phone: phonePicture, sizes: heroSizes(bleed), priority: true })
}

async function firstPicture(view: AnyView): Promise<VNode | null> {
  const { media, galleryLayout, listing, sections } = view
  if (media) return shopImage(media[0]?.image, gallerySizes(media.length, galleryLayout))
  if (listing) return shopImage(listing.products[0]?.image, CARD_SIZES)
  const [first] = sections ?? []
  return first?.type === 'hero' ? heroPicture(first.data as BlockData<'hero'>) : null
}

/** A picture outside the document loads too, and the browser chooses the file as it will on the page. */
async function loadFirstPicture(view: View): Promise<void> {
  render(await firstPicture(view), document.createElement('div'))
}

export async function prepare(view: View): Promise<void> {
  const components = [LateProductCard, ...blockTypesIn(view).map(blockComponent)]
  await Promise.all([...components.map(resolveAhead), loadFirstPicture(view)])
}
