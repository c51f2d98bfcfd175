import type { ResultOf } from 'gql.tada'
import type { ArticleCardData, Block } from '#vetrina/shared/content'
import type { ExtraFields } from '#vetrina/shared/extensions'
import { recordTag } from '../cache/tags'
import {
  collectionMayHaveStory,
  productMayBeInArticles,
  productMayHaveStory,
} from '../content/about-products'
import { articleCards, inOwnLocale } from '../content/articles'
import { content } from '../content/client'
import {
  CollectionStory,
  DefaultCollectionSections,
  DefaultProductSections,
  ProductStory,
  TemplateSections,
} from '../content/stories'
import { isOnSchedule } from '../content/visibility'
import { optional } from '../failures'
import { mirrorId } from '../content/mirror'
import { addTags } from '../scope'
import { PageResolver, withBlocks } from './blocks'
import { extraFields } from './extensions'
import type { BlockRecord } from './define-block'

const ARTICLE_COUNT = 3

type Story = ResultOf<typeof ProductStory | typeof CollectionStory>['story']

type StoryModel = 'product_story' | 'collection_story'

interface Fallback {
  owner: { sections: BlockRecord[] } | null
}

export interface Editorial<Model extends StoryModel> {
  sections: Block[]
  seo?: NonNullable<Story>['seo']
  /** What the site's extensions of the story add. Empty without a story. */
  extra: Partial<ExtraFields<Model>>
}

async function storyOfProduct(gid: string): Promise<Story> {
  if (!(await productMayHaveStory(gid))) return null
  const { story } = await content(withBlocks(ProductStory), { product: mirrorId(gid) })
  return story
}

async function storyOfCollection(gid: string | undefined): Promise<Story> {
  if (!gid || !(await collectionMayHaveStory(gid))) return null
  const { story } = await content(withBlocks(CollectionStory), { collection: gid })
  return story
}

/** Both are asked for at once, to save a round trip. A story's sections win if it has any. */
async function storyOrFallback<Model extends StoryModel>(
  model: Model,
  askedStory: Promise<Story>,
  askedFallback: Promise<Fallback>,
): Promise<Editorial<Model>> {
  const [found, { owner }] = await Promise.all([askedStory, askedFallback])
  const story = found && isOnSchedule(found) ? found : undefined
  if (story) addTags([recordTag(story.id)])
  const records = story?.sections.length ? story.sections : owner?.sections

  const resolver = new PageResolver()
  const [sections, extra] = await Promise.all([
    resolver.sections(records),
    story ? extraFields(model, story.id, resolver) : {},
  ])
  return { sections, seo: story?.seo, extra }
}

/** A page sells without its editorial part. */
function orNothing<Model extends StoryModel>(
  read: () => Promise<Editorial<Model>>,
): Promise<Editorial<Model>> {
  return optional('the editorial sections', read, { sections: [], extra: {} })
}

export function productSections(
  gid: string,
  templateId: string | undefined,
): Promise<Editorial<'product_story'>> {
  return orNothing(() => {
    const story = storyOfProduct(gid)
    const fallback = templateId
      ? content(withBlocks(TemplateSections), { id: templateId })
      : content(withBlocks(DefaultProductSections), {})
    return storyOrFallback('product_story', story, fallback)
  })
}

export function collectionSections(
  gid: string | undefined,
): Promise<Editorial<'collection_story'>> {
  return orNothing(() => {
    const story = storyOfCollection(gid)
    const fallback = content(withBlocks(DefaultCollectionSections), {})
    return storyOrFallback('collection_story', story, fallback)
  })
}

/** The newest articles that show the product's card. */
export async function productArticles(gid: string): Promise<ArticleCardData[]> {
  if (!(await productMayBeInArticles(gid))) return []
  const card = { productCard: { product: { eq: mirrorId(gid) } } }
  return articleCards(inOwnLocale({ body: { blocks: { any: card } } }), ARTICLE_COUNT)
}
