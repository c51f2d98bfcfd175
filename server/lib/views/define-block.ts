import type { FragmentOf, ResultOf } from 'gql.tada'
import type { CollectionSummary } from '#vetrina/shared/collection'
import type { ArticleCardData, Backdrop, Block, Picture, RichText } from '#vetrina/shared/content'
import type { ProductCardData, ProductChoice } from '#vetrina/shared/product'
import type { MetafieldReader } from '../commerce/metafields/for-blocks'
import type { Product } from '../commerce/products'
import type { RecordLink } from '../content/fragments'
import type { Links } from './links'

export interface BlockRecord {
  id: string
  _modelApiKey: string
}

export interface TextField {
  value: unknown
  links?: FragmentOf<typeof RecordLink>[]
  blocks?: BlockRecord[]
  inlineBlocks?: BlockRecord[]
}

/** The product whose page a block is on. Its description is sanitized. */
export type BlockProduct = Pick<
  Product,
  'id' | 'handle' | 'title' | 'vendor' | 'productType' | 'tags' | 'metafields' | 'descriptionHtml'
>

export interface ProductContext {
  product: BlockProduct
  choice: ProductChoice
  metafield: MetafieldReader
}

/** What a resolver can ask for. All that it asks before its first `await` shares a round trip. */
export interface BlockTools extends Partial<ProductContext> {
  links: Links
  sections: (records: BlockRecord[] | null | undefined) => Promise<Block[]>
  text: (field: TextField | null | undefined) => Promise<RichText | null>
  /** The section's background. The frame draws it, unless the block's data has `bleed`. */
  backdrop?: Backdrop
}

/** Real things from the shop, for samples. */
export interface SampleKit {
  pictures: Picture[]
  products: ProductCardData[]
  /** One of them as it is bought. Null in a shop without products. */
  choice: ProductChoice | null
  collections: CollectionSummary[]
  articles: ArticleCardData[]
  text: (...paragraphs: string[]) => RichText
  /** Another block's sample. */
  block: (type: string) => Block
}

/** The `block` prop that a resolver gives its component. */
export type DataOf<Resolve extends (...args: never[]) => unknown> = NonNullable<
  Awaited<ReturnType<Resolve>>
>

/**
 * A resolver turns what the fragment selects into the component's `block` prop, or gives null to
 * leave the block out.
 */
export function defineResolver<Fragment, Data extends object>(
  _fragment: Fragment,
  resolve: (record: ResultOf<Fragment>, tools: BlockTools) => Promise<Data | null> | Data | null,
): typeof resolve {
  return resolve
}

/** The resolver of a block that is about the page's product. On other pages it is left out. */
export function defineProductResolver<Fragment, Data extends object>(
  _fragment: Fragment,
  resolve: (
    record: ResultOf<Fragment>,
    tools: BlockTools & ProductContext,
  ) => Promise<Data | null> | Data | null,
): (record: ResultOf<Fragment>, tools: BlockTools) => Promise<Data | null> | Data | null {
  return (record, { product, choice, metafield, ...tools }) => {
    if (!product || !choice || !metafield) return null
    return resolve(record, { ...tools, product, choice, metafield })
  }
}

export function defineSample<Data>(sample: (kit: SampleKit) => Data): typeof sample {
  return sample
}

/**
 * Any block's resolver, as the generated registry holds it.
 * @public
 */
export type Resolver = (record: never, tools: BlockTools) => Promise<object | null> | object | null

/** @public */
export type Sample = (kit: SampleKit) => object
