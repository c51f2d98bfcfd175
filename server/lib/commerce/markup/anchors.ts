import sanitizeHtml from 'sanitize-html'
import type { Attributes, Transformer } from 'sanitize-html'

/** Keeps a merchant's id from taking one of ours, or from shadowing a global of the DOM. */
const PREFIX = 'merchant_'

/** These tags are dropped, so one that a link leads to becomes a `div`. */
const SECTIONS = ['section', 'article', 'aside', 'header', 'footer', 'nav']

/** The name that a link within the page leads to. */
function targetOf(tagName: string, attributes: Attributes): string | undefined {
  const href = attributes.href?.trim()
  if (tagName !== 'a' || !href?.startsWith('#')) return undefined
  const fragment = href.slice(1)
  try {
    return decodeURIComponent(fragment)
  } catch {
    // A stray percent sign stands for itself.
    return fragment
  }
}

/** Older HTML marks a place with `<a name>`. */
function namesOf(tagName: string, { id, name }: Attributes): string[] {
  const names = tagName === 'a' ? [id, name] : [id]
  return names.flatMap((candidate) => candidate || [])
}

/** The names that the HTML both gives to an element and links to. */
function anchorsIn(html: string): Set<string> {
  if (!html.includes('#')) return new Set()
  const names: string[] = []
  const targets = new Set<string | undefined>()
  const collect: Transformer = (tagName, attribs) => {
    names.push(...namesOf(tagName, attribs))
    targets.add(targetOf(tagName, attribs))
    return { tagName, attribs }
  }
  sanitizeHtml(html, { transformTags: { '*': collect } })
  return new Set(names.filter((name) => targets.has(name)))
}

/** Prefixes the ids that this HTML links to, and those links. It drops every other id. */
export function anchorPrefixer(html: string): Transformer {
  const anchors = anchorsIn(html)
  return (tagName, attributes) => {
    const { id: _id, ...attribs } = attributes
    const target = targetOf(tagName, attributes)
    if (target && anchors.has(target)) attribs.href = `#${PREFIX}${attribs.href?.slice(1)}`

    const anchor = namesOf(tagName, attributes).find((name) => anchors.has(name))
    if (!anchor) return { tagName, attribs }
    return {
      tagName: SECTIONS.includes(tagName) ? 'div' : tagName,
      attribs: { ...attribs, id: PREFIX + anchor },
    }
  }
}
