import type { ResultOf } from 'gql.tada'
import type { Block } from '#vetrina/shared/content'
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
import { PageResolver, withBlocks } from './blocks'
import type { BlockRecord } from './define-block'

type Story = ResultOf<typeof ProductStory | typeof CollectionStory>['story']

export interface Editorial {
  sections: Block[]
  seo?: NonNullable<Story>['seo']
}

/** Both are asked for at once, to save a round trip. A page sells without either. */
function storyOr(
  readStory: () => Promise<{ story: Story }>,
  readOther: () => Promise<{ owner: { sections: BlockRecord[] } | null }>,
): Promise<Editorial> {
  return optional(
    'the editorial sections',
    async () => {
      const [{ story: found }, { owner }] = await Promise.all([readStory(), readOther()])
      const story = found && isOnSchedule(found) ? found : undefined
      return {
        seo: story?.seo,
        sections: await new PageResolver().sections(
          story?.sections.length ? story.sections : owner?.sections,
        ),
      }
    },
    { sections: [] },
  )
}

export function productSections(gid: string, templateId: string | undefined): Promise<Editorial> {
  return storyOr(
    () => content(withBlocks(ProductStory), { product: mirrorId(gid) }),
    () =>
      templateId
        ? content(withBlocks(TemplateSections), { id: templateId })
        : content(withBlocks(DefaultProductSections), {}),
  )
}

export function collectionSections(gid: string | undefined): Promise<Editorial> {
  return storyOr(
    async () => (gid ? content(withBlocks(CollectionStory), { collection: gid }) : { story: null }),
    () => content(withBlocks(DefaultCollectionSections), {}),
  )
}
