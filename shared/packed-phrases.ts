import type { Phrase } from './translate'

/*
 * A dictionary as one text, which is a third smaller in a page's payload than an object. A line with
 * no tab names a group, such as `cart.`. Each line after it holds the rest of a key, a tab, and the
 * phrase; or, for a phrase that is not one plain line, a second tab and its JSON.
 */

export function packPhrases(phrases: Record<string, Phrase>): string {
  const lines: string[] = []
  let group = ''
  for (const [key, phrase] of Object.entries(phrases)) {
    const ownGroup = key.slice(0, key.lastIndexOf('.') + 1)
    if (ownGroup !== group) lines.push(ownGroup)
    group = ownGroup

    const isPlainLine = typeof phrase === 'string' && !/[\t\n]/.test(phrase)
    const value = isPlainLine ? phrase : `\t${JSON.stringify(phrase)}`
    lines.push(`${key.slice(group.length)}\t${value}`)
  }
  return lines.join('\n')
}

export function unpackPhrases(packed: string): Record<string, Phrase> {
  const phrases: Record<string, Phrase> = {}
  let group = ''
  for (const line of packed.split('\n')) {
    const [name = '', text, json] = line.split('\t')
    if (text === undefined) group = name
    else phrases[group + name] = json ? JSON.parse(json) : text
  }
  return phrases
}
