import sanitizeHtml from 'sanitize-html'
import type { Attributes, IFrame, IOptions, Tag, Transformer } from 'sanitize-html'
import { anchorPrefixer } from './anchors'
import { wrapBareItems } from './bare-items'
import { videoEmbed } from './video-embed'

const HEADINGS = ['h1', 'h2', 'h3', 'h4', 'h5', 'h6']
const BLOCKS = ['p', 'div', 'br', 'hr', 'blockquote', 'pre', 'figure', 'figcaption']
const LISTS = ['ul', 'ol', 'li', 'dl', 'dt', 'dd']
const TABLES = ['table', 'caption', 'thead', 'tbody', 'tfoot', 'tr', 'th', 'td']
const EMPHASIS = ['b', 'strong', 'i', 'em', 'u', 's', 'del', 'sub', 'sup', 'small', 'code']
const LANGUAGE = ['span', 'bdi', 'bdo']
const MEDIA = ['img', 'video', 'source']

/** `plugins/videos.client.ts` swaps such a link for the player on a click. */
const VIDEO_LINK_CLASS = 'video-link'

const ALLOWED: IOptions = {
  allowedTags: ['a', HEADINGS, BLOCKS, LISTS, TABLES, EMPHASIS, LANGUAGE, MEDIA].flat(),
  selfClosing: ['br', 'hr', 'img', 'source'],
  allowedAttributes: {
    '*': ['dir', 'lang', 'id'],
    'a': ['href', 'title', 'class', 'data-embed'],
    'img': ['src', 'alt', 'width', 'height', 'loading'],
    'video': ['src', 'poster', 'controls', 'preload'],
    'source': ['src', 'type'],
    'ol': ['start', 'reversed'],
    'table': ['tabindex'],
    'th': ['colspan', 'rowspan', 'scope'],
    'td': ['colspan', 'rowspan'],
  },
  allowedSchemes: ['https', 'http', 'mailto', 'tel'],
  allowedSchemesAppliedToAttributes: ['href', 'src', 'poster'],
}

export interface SanitizeOptions {
  rewriteLink: (href: string) => string
  /** The text of a video's link. Without it, videos are left out. */
  playLabel?: string
}

/** Gives each heading the level after its parent's, from h2, however the merchant numbered them. */
function outliner(): Transformer {
  let open: string[] = []
  return (tagName, attribs) => {
    open = [...open.filter((parent) => parent < tagName), tagName]
    return { tagName: `h${Math.min(open.length + 1, 6)}`, attribs }
  }
}

/** Only a frame becomes a video's link, so a merchant's own link cannot pose as one. */
function toLink(attributes: Attributes, { rewriteLink }: SanitizeOptions): Tag {
  const { 'class': _class, 'data-embed': _embed, ...attribs } = attributes
  if (attribs.href) attribs.href = rewriteLink(attribs.href.trim())
  return { tagName: 'a', attribs }
}

function toVideoLink({ src = '', title }: Attributes, { playLabel }: SanitizeOptions): Tag {
  const video = videoEmbed(src)
  if (!video || !playLabel) return { tagName: 'iframe', attribs: {} }
  return {
    tagName: 'a',
    attribs: { 'href': video.pageUrl, 'class': VIDEO_LINK_CLASS, 'data-embed': video.embedUrl },
    text: title ? `${playLabel}: ${title}` : playLabel,
  }
}

/** An editor's leftover, which held only a style. */
function isPlainSpan({ tag, attribs }: IFrame): boolean {
  return tag === 'span' && !attribs.dir && !attribs.lang && !attribs.id
}

function isEmpty({ tag, attribs, text, mediaChildren }: IFrame): boolean {
  const needsContent = [...HEADINGS, 'p', 'a'].includes(tag) && !attribs.id
  return needsContent && !text.trim() && !mediaChildren.length
}

/** A pass of its own, since sanitize-html hides an excluded span's text from its parent. */
function withoutEmptyTags(html: string): string {
  return sanitizeHtml(html, {
    ...ALLOWED,
    exclusiveFilter: (frame) => (isEmpty(frame) ? 'excludeTag' : false),
  })
}

/** HTML with its structure, direction, links and media, but no scripts, styles, forms or frames. */
export function sanitize(html: string, options: SanitizeOptions): string {
  const outline = outliner()
  const sanitized = sanitizeHtml(html, {
    ...ALLOWED,
    transformTags: {
      ...Object.fromEntries(HEADINGS.map((tag) => [tag, outline])),
      'a': (_, attribs) => toLink(attribs, options),
      'iframe': (_, attribs) => toVideoLink(attribs, options),
      'img': (tagName, attribs) => ({ tagName, attribs: { alt: '', ...attribs, loading: 'lazy' } }),
      'video': sanitizeHtml.simpleTransform('video', { controls: 'controls', preload: 'none' }),
      // A wide table scrolls, which the keyboard must be able to do too.
      'table': sanitizeHtml.simpleTransform('table', { tabindex: '0' }),
      // This runs after a tag's own transformer.
      '*': anchorPrefixer(html),
    },
    exclusiveFilter: (frame) => (isPlainSpan(frame) ? 'excludeTag' : false),
  })
  return wrapBareItems(withoutEmptyTags(sanitized)).trim()
}
