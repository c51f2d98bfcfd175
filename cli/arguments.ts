import type { ArgsDef } from 'citty'
import { closest, distance } from 'fastest-levenshtein'

export function suggestion(typed: string, known: string[]): string | undefined {
  const best =
    known.find((word) => word.startsWith(typed) && typed.length > 3) ?? closest(typed, known)
  return best && (best.startsWith(typed) || distance(typed, best) <= Math.max(2, typed.length / 3))
    ? `Did you mean ${best}?`
    : undefined
}

/** Refuses a flag that the command lacks, a flag without its value, and a word too many. */
export function checkArguments(words: string[], definitions: ArgsDef, help: string): void {
  const takesValue = new Map([
    ['--help', false],
    ['--version', false],
  ])
  let positionalsLeft = 0
  for (const [name, definition] of Object.entries(definitions)) {
    if (definition.type === 'positional') positionalsLeft++
    else takesValue.set(`--${name}`, definition.type !== 'boolean')
    if (definition.type === 'boolean' && definition.default) takesValue.set(`--no-${name}`, false)
  }

  const queue = [...words]
  for (let word = queue.shift(); word !== undefined && word !== '--'; word = queue.shift()) {
    if (!/^-./.test(word)) {
      if (--positionalsLeft < 0) throw new Error(`Unexpected argument "${word}". ${help}`)
      continue
    }
    const [flag = '', inline] = word.split(/=(.*)/s)
    if (!takesValue.has(flag))
      throw new Error(`Unknown flag ${flag}. ${suggestion(flag, [...takesValue.keys()]) ?? help}`)
    if (!takesValue.get(flag)) continue
    const value = inline ?? queue.shift()
    if (!value || value.startsWith('--')) throw new Error(`${flag} needs a value. ${help}`)
  }
}
