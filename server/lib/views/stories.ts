import type { ResultOf } from 'gql.tada'
import type { ArticleCardData, Block } from '#vetrina/shared/content'
import type { ExtraFields } from '#vetrina/shared/extensions'
import { recordTag } from '../cache/tags'
import { collectionMayHaveStory, productMayBeInArticles } from '../content/about-products'
import { articleCards, inOwnLocale } from '../content/articles'
import { content } from '../content/client'
import { CollectionStory, DefaultCollectionSections } from '../content/stories'
import { isOnSchedule } from '../content/visibility'
import { optional } from '../failures'
import { mirrorId } from '../content/mirror'
import { addTags } from '../scope'
import { PageResolver, withBlocks } from './blocks'
import { extraFields } from './extensions'

const ARTICLE_COUNT = 3

type Story = ResultOf<typeof CollectionStory>['story']

export interface CollectionEditorial {
  sections: Block[]
  seo?: NonNullable<Story>['seo']
  /** What the site's extensions of the story add. Empty without a story. */
  extra: Partial<ExtraFields<'collection_story'>>
}

async function storyOfCollection(gid: string | undefined): Promise<Story> {
  if (!gid || !(await collectionMayHaveStory(gid))) return null
  const { story } = await content(withBlocks(CollectionStory), { collection: gid })
  return story
}

/** Both are asked for at once, to save a round trip. A story's sections win if it has any. */
async function storyOrDefault(gid: string | undefined): Promise<CollectionEditorial> {
  const [found, { owner }] = await Promise.all([
    storyOfCollection(gid),
    content(withBlocks(DefaultCollectionSections), {}),
  ])
  const story = found && isOnSchedule(found) ? found : undefined
  if (story) addTags([recordTag(story.id)])
  const records = story?.sections.length ? story.sections : owner?.sections

  const resolver = new PageResolver()
  const [sections, extra] = await Promise.all([
    resolver.sections(records),
    story ? extraFields('collection_story', story.id, resolver) : {},
  ])
  return { sections, seo: story?.seo, extra }
}

/** A page sells without its editorial part. */
export function collectionSections(gid: string | undefined): Promise<CollectionEditorial> {
  return optional('the editorial sections', () => storyOrDefault(gid), { sections: [], extra: {} })
}

/** The newest articles that show the product's card. */
export async function productArticles(gid: string): Promise<ArticleCardData[]> {
  if (!(await productMayBeInArticles(gid))) return []
  const card = { productCard: { product: { eq: mirrorId(gid) } } }
  return articleCards(inOwnLocale({ body: { blocks: { any: card } } }), ARTICLE_COUNT)
}
