import { blocks as registry } from '#vetrina-blocks'
import { samples } from '#vetrina-block-resolvers'
import type { ArticleCardData, Block, PageView, Picture, RichText } from '#vetrina/shared/content'
import { formatDay } from '#vetrina/shared/dates'
import type { ProductCardData, ProductChoice } from '#vetrina/shared/product'
import { catalogCards } from '../commerce/cards'
import { allCollections } from '../commerce/collections'
import { currentScope, keepPrivate } from '../scope'
import type { SampleKit } from './define-block'
import { notFound } from './define-view'
import { describePage } from './head'
import { choiceFor } from './product'

const SCHEMES = ['light', 'tint', 'dark', 'accent']
const GREY_SVG =
  '<svg xmlns="http://www.w3.org/2000/svg" width="8" height="10"><path d="M0 0h8v10H0z" fill="#ccc"/></svg>'
const SAMPLE_COUNT = 4
const SAMPLE_DAY = '2026-03-01'

function samplePicture(product: ProductCardData | undefined): Picture {
  const image = product?.hoverImage ?? product?.image
  return {
    url: image ? `${image.url}&width=720` : `data:image/svg+xml,${encodeURIComponent(GREY_SVG)}`,
    alt: 'A sample picture',
    width: 720,
    height: 900,
    format: 'jpg',
    focalPoint: null,
    responsiveImage: null,
  }
}

function sampleArticle(cover: Picture, index: number): ArticleCardData {
  return {
    id: String(index),
    to: '/journal',
    title: 'A sample article',
    excerpt: 'One or two sentences that make you want to read on.',
    cover,
    date: { iso: SAMPLE_DAY, text: formatDay(SAMPLE_DAY, currentScope().market.languageTag) },
    topics: [],
  }
}

function sampleText(...paragraphs: string[]): RichText {
  return {
    value: {
      schema: 'dast',
      document: {
        type: 'root',
        children: paragraphs.map((value) => ({
          type: 'paragraph',
          children: [{ type: 'span', value }],
        })),
      },
    },
    blocks: [],
    inlineBlocks: [],
    links: [],
    headings: [],
  }
}

async function sampleKit(): Promise<SampleKit> {
  const [products, collections] = await Promise.all([
    catalogCards({ sort: 'best_selling', limit: SAMPLE_COUNT }),
    allCollections(),
  ])
  const pictures = Array.from({ length: SAMPLE_COUNT }, (_, index) =>
    samplePicture(products[index]),
  )
  let blockCount = 0

  const kit: SampleKit = {
    pictures,
    products,
    choice: await sampleChoice(products),
    collections: collections.slice(0, 3),
    articles: pictures.slice(1).map(sampleArticle),
    text: sampleText,
    block(type) {
      const sample = samples[type]
      if (!sample) throw new Error(`A sample asks for the block "${type}", which the site lacks.`)
      blockCount += 1
      return { id: `sample-${blockCount}`, type, data: { ...sample(kit) }, interactive: true }
    },
  }
  return kit
}

function narrowedTo(wanted: string | null, all: string[]): string[] {
  return wanted === null ? all : all.filter((value) => value === wanted)
}

/** What the blocks of a buy box are shown with: a product with options, if there is one. */
async function sampleChoice(products: ProductCardData[]): Promise<ProductChoice | null> {
  const product = products.find(({ options }) => options.length) ?? products[0]
  return product ? choiceFor(product.handle, new URLSearchParams()) : null
}

interface SamplesView extends PageView {
  choice: ProductChoice | null
}

/** `/_blocks`: every block's sample in every colour scheme. `?block=` and `?scheme=` narrow it. */
export async function samplesView(query: URLSearchParams): Promise<SamplesView> {
  if (!import.meta.dev && !currentScope().draft) notFound()
  keepPrivate()
  const kit = await sampleKit()
  const { choice } = kit
  const showable = Object.keys(samples).filter(
    (type) => choice || !registry[type]?.model.placement.includes('product'),
  )
  const types = narrowedTo(query.get('block'), showable)
  const schemes = narrowedTo(query.get('scheme'), SCHEMES)
  const sections = types.flatMap((type) =>
    schemes.map((scheme): Block => ({
      ...kit.block(type),
      frame: { scheme, spacing: 'small', anchor: `${type}-${scheme}` },
    })),
  )
  return {
    ...describePage({ title: 'Blocks', path: '/_blocks', noindex: true }),
    title: 'Blocks',
    opensWithHero: false,
    trail: [{ label: 'Blocks', to: '/_blocks' }],
    sections,
    choice,
  }
}
