import type { Document } from 'datocms-structured-text-utils'
import type { BuyBoxRole } from './buy-box'
import type { ExtraFields } from './extensions'
import type { ProductCardData } from './product'
import type { SiteLinkData } from './site'
import type { View } from './view'

/** A DatoCMS picture. An SVG has no `responsiveImage`. */
export interface Picture {
  url: string
  alt: string | null
  width: number | null
  height: number | null
  format: string
  focalPoint: { x: number; y: number } | null
  responsiveImage: { src: string; width: number; height: number; base64: string | null } | null
}

/** An MP4 file, and a smaller one for phones. */
export interface LoopingVideo {
  url: string
  phoneUrl: string
}

/** What lies behind a section. The picture shows until the video plays, and wherever it may not. */
export interface Backdrop {
  picture: Picture
  video?: LoopingVideo
}

export interface Frame {
  scheme: string
  spacing: string
  anchor: string | null
  backdrop?: Backdrop
}

/** A block, ready to show: its component gets `data` as the prop `block`. */
export interface Block {
  id: string
  /** Its folder's name. */
  type: string
  data: Record<string, unknown>
  frame?: Frame
  /** On the first block that a shared section brings: the blocks that stood in its place. */
  hosts?: Block[]
  /** Tells it from an earlier block with the same id, where a page shares one section twice. */
  key?: string
  role?: BuyBoxRole
  /** Whether it, or a block inside it, needs its script. */
  interactive?: boolean
  /** These two are for editors only. */
  editingUrl?: string
  problem?: string
}

export type ButtonData = { label: string; style: string } & (
  | { to: string; quickShop?: string; opensCart?: boolean }
  | { post: Record<string, string | number> }
)

/** What a link or an inline record in Structured Text leads to. */
export interface LinkedRecord {
  id: string
  to: string
  title: string
  product?: ProductCardData
}

export interface Heading {
  id: string
  level: number
  text: string
}

export type CodeLine = { text: string; color?: string }[]

/**
 * Structured Text in which every node can be rendered. Headings have an `id`, code has `lines`, and
 * links are safe.
 */
export interface RichText {
  value: Document
  blocks: Block[]
  inlineBlocks: Block[]
  links: LinkedRecord[]
  headings: Heading[]
}

export interface ArticleCardData {
  id: string
  to: string
  title: string
  excerpt: string | null
  cover: Picture | null
  /** `iso` is a day, such as 2026-03-01. `text` is ready to show. */
  date: { iso: string; text: string }
  topics: SiteLinkData[]
}

export interface PageView extends View {
  title: string
  /** Whether the first section holds the main heading, so that the page shows none of its own. */
  opensWithHero: boolean
  /** Empty on the home page. */
  trail: SiteLinkData[]
  sections: Block[]
  /** Sanitized, for what is written in Shopify. */
  html?: string
  /** What the site's `models/page/extend.ts` adds. Only a page of the CMS has it. */
  extra?: ExtraFields<'page'>
}
