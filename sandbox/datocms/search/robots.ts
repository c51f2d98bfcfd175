export const USER_AGENT = 'DatoCmsSearchBot'

export interface Robots {
  allows: (path: string) => boolean
  sitemaps: string[]
}

/** The crawler's own group of rules, or else the one for everyone. */
function applicableGroup(text: string): string {
  const groups = text.split(/\n(?=user-agent:)/i)
  const own = groups.find((group) => group.includes(USER_AGENT))
  const general = groups.find((group) => /user-agent:\s*\*/i.test(group))
  return own ?? general ?? ''
}

/** A rule matches the start of a path. `*` stands for anything, and `$` for the end. */
function toPattern(rule: string): RegExp {
  const escaped = rule.replace(/[.?+()[\]]/g, '\\$&')
  return new RegExp(`^${escaped.replaceAll('*', '.*')}`)
}

/** The first group of each match. */
export function captures(text: string, pattern: RegExp): string[] {
  return Array.from(text.matchAll(pattern), (match) => match[1] ?? '')
}

export function parseRobots(text: string): Robots {
  const disallowed = captures(applicableGroup(text), /^disallow:[ \t]*(\S+)/gim).map(toPattern)
  return {
    allows: (path) => !disallowed.some((pattern) => pattern.test(path)),
    sitemaps: captures(text, /^sitemap:\s*(\S+)/gim),
  }
}
