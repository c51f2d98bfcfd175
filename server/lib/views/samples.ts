import { blocks as registry } from '#vetrina-blocks'
import type { Block, PageView, Picture } from '#vetrina/shared/content'
import { formatDay } from '#vetrina/shared/dates'
import { catalogCards } from '../commerce/cards'
import { allCollections } from '../commerce/collections'
import { currentScope, keepPrivate } from '../scope'
import type { SampleKit } from './define-block'
import { notFound } from './define-view'
import { describePage } from './head'

const SCHEMES = ['light', 'tint', 'dark', 'accent']
const GREY = `data:image/svg+xml,${encodeURIComponent('<svg xmlns="http://www.w3.org/2000/svg" width="8" height="10"><path d="M0 0h8v10H0z" fill="#ccc"/></svg>')}`

async function sampleKit(): Promise<SampleKit> {
  const [products, collections] = await Promise.all([
    catalogCards({ sort: 'best_selling', limit: 4 }),
    allCollections(),
  ])
  const pictures = [0, 1, 2, 3].map((index): Picture => {
    const image = products[index]?.hoverImage ?? products[index]?.image
    return {
      url: image ? `${image.url}&width=720` : GREY,
      alt: 'A sample picture',
      width: 720,
      height: 900,
      format: 'jpg',
      focalPoint: null,
      responsiveImage: null,
    }
  })
  const date = {
    iso: '2026-03-01',
    text: formatDay('2026-03-01', currentScope().market.languageTag),
  }
  let count = 0
  const kit: SampleKit = {
    pictures,
    products,
    collections: collections.slice(0, 3),
    articles: pictures.slice(1).map((cover, index) => ({
      id: String(index),
      to: '/journal',
      title: 'A sample article',
      excerpt: 'One or two sentences that make you want to read on.',
      cover,
      date,
      topics: [],
    })),
    text: (...paragraphs) => ({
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
    }),
    block: (type) => ({
      id: `sample-${++count}`,
      type,
      data: { ...registry[type]!.sample(kit) },
      interactive: true,
    }),
  }
  return kit
}

/** `/_blocks`: every block's sample in every colour scheme. `?block=` and `?scheme=` narrow it. */
export async function samplesView(query: URLSearchParams): Promise<PageView> {
  if (!import.meta.dev && !currentScope().draft) notFound()
  keepPrivate()
  const kit = await sampleKit()
  const chosen = (name: string, all: string[]): string[] =>
    all.filter((value) => (query.get(name) ?? value) === value)
  const sections = chosen('block', Object.keys(registry)).flatMap((type) =>
    chosen('scheme', SCHEMES).map((scheme): Block => ({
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
  }
}
