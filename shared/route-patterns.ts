// A pattern is a path in which `*` stands for one segment, and a last `**` for any number of them.

/** The links of marketing emails. A middleware answers them, so no file's name gives them away. */
export const CART_LINK_PATTERNS = ['/discount/*', '/cart/*']

export function segmentsOf(path: string): string[] {
  return path.split('/').filter(Boolean)
}

/** By pattern. Every request is held against all of a build's routes. */
const patternSegments: Record<string, string[]> = {}

export function matchesPattern(pattern: string, path: string): boolean {
  return matchesSegments(pattern, segmentsOf(path))
}

export function matchesSegments(pattern: string, given: string[]): boolean {
  patternSegments[pattern] ??= segmentsOf(pattern)
  const wanted = patternSegments[pattern]
  for (const [index, segment] of wanted.entries()) {
    if (segment === '**') return true
    if (given[index] === undefined) return false
    if (segment !== '*' && segment !== given[index]) return false
  }
  return given.length === wanted.length
}

function toSegmentPattern(segment: string): string {
  const isNitroRest = segment.startsWith('**')
  const isVueRest = /^:\w+(?:\(\))?[*+]$/.test(segment)
  if (isNitroRest || isVueRest) return '**'
  return segment.includes(':') ? '*' : segment
}

/** The pattern of a route, from Nitro's syntax or Vue Router's. */
export function toPattern(route: string): string {
  // A parameter's own regular expression may hold slashes.
  const plain = route.replace(/\([^)]*\)/g, '()')
  return `/${segmentsOf(plain).map(toSegmentPattern).join('/')}`
}
