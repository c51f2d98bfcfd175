import type { Block } from '#vetrina/shared/content'
import type { ExtraFields } from '#vetrina/shared/extensions'
import { withoutMarkers } from '#vetrina/shared/markers'
import type { GalleryLayout, ProductChoice } from '#vetrina/shared/product'
import { allNamed } from '../all-named'
import { safeHtml } from '../commerce/html'
import { metafieldReader } from '../commerce/metafields/for-blocks'
import { untranslatedTypes } from '../commerce/product-kinds'
import type { Product } from '../commerce/products'
import { productEditorial } from '../content/product-editorial'
import type { ProductEditorial } from '../content/product-editorial'
import { matchesTemplate } from '../content/stories'
import type { Template } from '../content/stories'
import { optional } from '../failures'
import { PageResolver } from './blocks'
import type { BlockProduct } from './define-block'
import { extraFields } from './extensions'

/** What editors add to a product's page. */
export interface ProductStoryParts {
  sections: Block[]
  /** Absent where no story, template or default has one. */
  buyBox?: Block[]
  /** Absent for the grid. */
  galleryLayout?: GalleryLayout
  /** What the site's `models/product_story/extend.ts` adds. */
  story: ExtraFields<'product_story'>
}

async function templateIdOf(product: Product, templates: Template[]): Promise<string | undefined> {
  if (!templates.length) return undefined
  const types = [product.productType, ...(await untranslatedTypes(product.id))]
  return templates.find((template) => matchesTemplate(template, { types, tags: product.tags }))?.id
}

/** A page sells without its editorial part. */
export function loadEditorial(product: Product, templates: Template[]): Promise<ProductEditorial> {
  const read = () => productEditorial(product.id, templateIdOf(product, templates))
  return optional('the editorial sections', read, { sections: [] })
}

function forBlocks(product: Product): BlockProduct {
  const { id, handle, title, vendor, productType, tags, metafields } = product
  const descriptionHtml = safeHtml(product.descriptionHtml)
  return { id, handle, title, vendor, productType, tags, metafields, descriptionHtml }
}

/** A second title would be a second main heading, and a second purchase a second form. */
function withEachRoleOnce(blocks: Block[]): Block[] {
  return blocks.filter(
    (block) => !block.role || block === blocks.find(({ role }) => role === block.role),
  )
}

export async function resolveEditorial(
  editorial: ProductEditorial,
  product: Product,
  choice: ProductChoice,
): Promise<ProductStoryParts> {
  const resolver = new PageResolver({
    product: forBlocks(product),
    choice,
    metafield: metafieldReader(choice),
  })
  const { buyBox, sections, story } = await allNamed({
    buyBox: resolver.sections(editorial.buyBox),
    sections: resolver.sections(editorial.sections),
    story: editorial.story
      ? extraFields('product_story', editorial.story.id, resolver)
      : Promise.resolve({}),
  })

  const parts: ProductStoryParts = { sections, story }
  // With every block hidden by its dates or markets, the standard column sells better than none.
  if (buyBox.length) parts.buyBox = withEachRoleOnce(buyBox)
  if (withoutMarkers(editorial.galleryLayout) === 'thumbnails') parts.galleryLayout = 'thumbnails'
  return parts
}
