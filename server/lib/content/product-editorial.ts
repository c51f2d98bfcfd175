import type { FragmentOf, ResultOf } from 'gql.tada'
import { blocks as registry } from '#vetrina-blocks'
import { withoutMarkers } from '#vetrina/shared/markers'
import { recordTag } from '../cache/tags'
import { addTags } from '../scope'
import { productMayHaveStory } from './about-products'
import { content } from './client'
import { readAliases } from './compose'
import type { Sections } from './fragments'
import { mirrorId } from './mirror'
import { mergeLayers } from './product-layers'
import type { ProductLayer } from './product-layers'
import {
  DefaultProductSections,
  matchesTemplate,
  ProductStory,
  productTemplates,
  TemplateSections,
} from './stories'
import { isOnSchedule, isVisible } from './visibility'
import { withBlocks } from './with-blocks'

type Story = NonNullable<ResultOf<typeof ProductStory>['story']>
type BlockRecord = FragmentOf<typeof Sections>

export interface ProductEditorial extends ProductLayer<BlockRecord> {
  story?: Pick<Story, 'id' | 'seo'>
}

/** What templates know a product by. `types` holds its type in each language that may name it. */
export interface TemplateSubject {
  id: string
  types: string[]
  tags: string[]
}

export async function storyOf(gid: string): Promise<Story | undefined> {
  if (!(await productMayHaveStory(gid))) return
  const { story } = await content(withBlocks(ProductStory), { product: mirrorId(gid) })
  if (!story || !isOnSchedule(story)) return
  addTags([recordTag(story.id)])
  return story
}

async function templateWithId(id: string | undefined): Promise<ProductLayer<BlockRecord> | null> {
  if (!id) return null
  const { owner } = await content(withBlocks(TemplateSections), { id })
  return owner
}

/** The story and the default do not wait for a template that is still being chosen. */
export async function productEditorial(
  gid: string,
  templateId: Promise<string | undefined> | string | undefined,
): Promise<ProductEditorial> {
  const [story, template, { owner: siteDefault }] = await Promise.all([
    storyOf(gid),
    Promise.resolve(templateId).then(templateWithId),
    content(withBlocks(DefaultProductSections), {}),
  ])
  return { ...mergeLayers<BlockRecord>({ story, template, siteDefault }), story }
}

/**
 * The fields of each block of this key that the product's buy box shows here and now. It runs no
 * resolver, shares the page's cached answers, and throws when DatoCMS cannot be read.
 */
export async function buyBoxFields<Fields = Record<string, unknown>>(
  product: TemplateSubject,
  apiKey: string,
): Promise<Fields[]> {
  if (!registry[apiKey]?.model.placement.includes('product')) return []
  const templates = await productTemplates()
  const template = templates.find((candidate) => matchesTemplate(candidate, product))
  const { buyBox = [] } = await productEditorial(product.id, template?.id)
  return buyBox
    .filter((record) => record._modelApiKey === apiKey)
    .map((record) => withoutMarkers(readAliases(record).own))
    .filter((fields) => isVisible(fields)) as Fields[]
}
