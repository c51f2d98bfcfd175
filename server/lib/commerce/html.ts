import sanitizeHtml from 'sanitize-html'

const HEADINGS = ['h1', 'h2', 'h3', 'h4', 'h5', 'h6']

/** Gives each heading the level after its parent's, from h2, however the merchant's editor numbered them. */
function outliner(): sanitizeHtml.Transformer {
  let open: string[] = []
  return (tagName, attribs) => {
    open = [...open.filter((parent) => parent < tagName), tagName]
    return { tagName: `h${Math.min(open.length + 1, 6)}`, attribs }
  }
}

/** A merchant's HTML with its structure, links and pictures, but no scripts, styles, forms or frames. */
export function safeHtml(html: string): string {
  const outline = outliner()
  return sanitizeHtml(html, {
    allowedTags: [
      ...HEADINGS,
      ...'p div br hr blockquote pre code ul ol li dl dt dd a b strong i em u s del sub sup small img figure figcaption table caption thead tbody tfoot tr th td'.split(
        ' ',
      ),
    ],
    allowedAttributes: {
      a: ['href', 'title'],
      img: ['src', 'alt', 'width', 'height', 'loading'],
      table: ['tabindex'],
      th: ['colspan', 'rowspan', 'scope'],
      td: ['colspan', 'rowspan'],
    },
    allowedSchemes: ['https', 'http', 'mailto', 'tel'],
    transformTags: {
      ...Object.fromEntries(HEADINGS.map((tag) => [tag, outline])),
      img: (tagName, attribs) => ({ tagName, attribs: { alt: '', ...attribs, loading: 'lazy' } }),
      // A wide table scrolls, which the keyboard must be able to do too.
      table: sanitizeHtml.simpleTransform('table', { tabindex: '0' }),
    },
    exclusiveFilter: ({ tag, text, mediaChildren }) =>
      [...HEADINGS, 'p', 'a'].includes(tag) &&
      !text.trim() &&
      !mediaChildren.length &&
      'excludeTag',
  }).trim()
}
