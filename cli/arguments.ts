import type { ArgsDef } from 'citty'
import { closest, distance } from 'fastest-levenshtein'

const SHORTEST_ABBREVIATION = 4

/** "Did you mean …?", when a known word begins with what was typed or is a few letters from it. */
export function suggestion(typed: string, known: string[]): string | undefined {
  const completion = known.find((word) => word.startsWith(typed))
  if (completion && typed.length >= SHORTEST_ABBREVIATION) return `Did you mean ${completion}?`

  const nearest = closest(typed, known)
  if (!nearest) return undefined
  const allowedEdits = Math.max(2, typed.length / 3)
  const isNear = nearest.startsWith(typed) || distance(typed, nearest) <= allowedEdits
  return isNear ? `Did you mean ${nearest}?` : undefined
}

/** Every flag that a command accepts, and whether it takes a value. */
function knownFlags(definitions: ArgsDef): Map<string, { takesValue: boolean }> {
  const flags = new Map([
    ['--help', { takesValue: false }],
    ['--version', { takesValue: false }],
  ])
  for (const [name, definition] of Object.entries(definitions)) {
    if (definition.type === 'positional') continue
    const isSwitch = definition.type === 'boolean'
    flags.set(`--${name}`, { takesValue: !isSwitch })
    if (isSwitch && definition.default) flags.set(`--no-${name}`, { takesValue: false })
  }
  return flags
}

/** Splits `--flag=value` at its first equals sign. */
function splitFlag(word: string): { name: string; inlineValue?: string } {
  const equals = word.indexOf('=')
  if (equals === -1) return { name: word }
  return { name: word.slice(0, equals), inlineValue: word.slice(equals + 1) }
}

/** Refuses a flag that the command lacks, a flag without its value, and a word too many. */
export function checkArguments(words: string[], definitions: ArgsDef, help: string): void {
  const flags = knownFlags(definitions)
  const positionals = Object.values(definitions).filter(({ type }) => type === 'positional')
  let positionalsLeft = positionals.length

  const remaining = [...words]
  while (true) {
    const word = remaining.shift()
    if (word === undefined || word === '--') return

    const isFlag = word.startsWith('-') && word !== '-'
    if (!isFlag) {
      if (positionalsLeft === 0) throw new Error(`Unexpected argument "${word}". ${help}`)
      positionalsLeft--
      continue
    }

    const { name, inlineValue } = splitFlag(word)
    const flag = flags.get(name)
    if (!flag) {
      const advice = suggestion(name, [...flags.keys()]) ?? help
      throw new Error(`Unknown flag ${name}. ${advice}`)
    }
    if (!flag.takesValue) continue

    const value = inlineValue ?? remaining.shift()
    if (!value || value.startsWith('--')) throw new Error(`${name} needs a value. ${help}`)
  }
}
