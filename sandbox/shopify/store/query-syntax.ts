import { invalidArguments, notImplemented } from '../graphql/errors'
import { mentions } from './search-index'

const MAX_TOKENS = 1000

const KEY = String.raw`(?<key>[a-z_.]+):(?<comparator><=|>=|<|>)?`
const DOUBLE_QUOTED = String.raw`"(?<doubleQuoted>(?:\\.|[^"\\])*)"`
const SINGLE_QUOTED = String.raw`'(?<singleQuoted>(?:\\.|[^'\\])*)'`
const BARE = String.raw`(?<bare>(?:\\.|[^\s()])+)`
/** A bracket, or a term such as `-variants.price:>=10`. `AND`, `OR` and `NOT` match as terms. */
const TOKEN = new RegExp(
  `[()]|(?<minus>-?)(?:${KEY})?(?:${DOUBLE_QUOTED}|${SINGLE_QUOTED}|${BARE})`,
  'gi',
)

interface Term {
  value: string
  comparator?: string
  /** It ended in `*`. */
  prefix: boolean
}

type Test<T> = (item: T) => boolean
/** Turns a term into a test of an item. */
export type QueryKey<T> = (term: Term) => Test<T>
/** The keys that a list knows. The key `default` takes bare words. */
export type QueryKeys<T> = Record<string, QueryKey<T>>

export function not<T>(test: Test<T>): Test<T> {
  return (item) => !test(item)
}

/** Matches the whole of one of the item's texts, in any case. */
export function exactKey<T>(read: (item: T) => string[]): QueryKey<T> {
  return ({ value, prefix }) => {
    const wanted = value.toLowerCase()
    const matches = (text: string): boolean =>
      prefix ? text.toLowerCase().startsWith(wanted) : text.toLowerCase() === wanted
    return (item) => read(item).some(matches)
  }
}

/** Matches a text that has all of the term's words. A lone `*` matches every item. */
export function wordsKey<T>(read: (item: T) => string): QueryKey<T> {
  return ({ value, prefix }) => {
    if (prefix && !value) return () => true
    return (item) => mentions(read(item), value, { prefix })
  }
}

function compare(actual: number, comparator: string | undefined, wanted: number): boolean {
  switch (comparator) {
    case '<':
      return actual < wanted
    case '<=':
      return actual <= wanted
    case '>':
      return actual > wanted
    case '>=':
      return actual >= wanted
    default:
      return actual === wanted
  }
}

export function numberKey<T>(read: (item: T) => number[]): QueryKey<T> {
  return ({ value, comparator }) => {
    const wanted = Number(value)
    return (item) => read(item).some((actual) => compare(actual, comparator, wanted))
  }
}

export function timeKey<T>(read: (item: T) => string): QueryKey<T> {
  return ({ value, comparator }) => {
    const wanted = value === 'now' ? Date.now() : Date.parse(value)
    return (item) => compare(Date.parse(read(item)), comparator, wanted)
  }
}

function termTest<T>(token: RegExpExecArray, keys: QueryKeys<T>): Test<T> {
  const groups = token.groups ?? {}
  const { minus, key = 'default', comparator, doubleQuoted, singleQuoted, bare = '' } = groups
  const testFor = Object.hasOwn(keys, key) ? keys[key] : undefined
  if (!testFor) {
    throw notImplemented(`the query key "${key}" here (it knows ${Object.keys(keys).join(', ')})`)
  }
  const escaped = doubleQuoted ?? singleQuoted ?? bare.replace(/\*$/, '')
  const value = escaped.replace(/\\(.)/g, '$1')
  const test = testFor({ value, comparator, prefix: bare.endsWith('*') })
  return minus ? not(test) : test
}

/**
 * Parses Shopify's search syntax by recursive descent: terms, `key:value`, comparisons, quotes,
 * `*`, NOT and brackets. As on Shopify, OR binds tighter than AND.
 */
export function compileQuery<T>(query: string | null | undefined, keys: QueryKeys<T>): Test<T> {
  const tokens = [...(query ?? '').matchAll(TOKEN)]
  if (tokens.length > MAX_TOKENS) {
    throw invalidArguments(`The query has more than ${MAX_TOKENS} terms.`)
  }

  const nextText = (): string | undefined => tokens[0]?.[0]

  /** Consumes the next token if it is this one. */
  function accept(text: string): boolean {
    if (nextText() !== text) return false
    tokens.shift()
    return true
  }

  function parseTerm(): Test<T> {
    if (accept('NOT')) return not(parseTerm())
    if (accept('-')) return not(parseTerm())
    if (accept('(')) return parseAnd()
    // An operator with nothing after it narrows nothing.
    if (nextText() === ')') return () => true
    const token = tokens.shift()
    return token ? termTest(token, keys) : () => true
  }

  function parseOr(): Test<T> {
    const tests = [parseTerm()]
    while (accept('OR')) tests.push(parseTerm())
    return (item) => tests.some((test) => test(item))
  }

  /** Reads to the end, or to the closing bracket. AND is implied between terms. */
  function parseAnd(): Test<T> {
    const tests: Test<T>[] = []
    while (tokens.length > 0) {
      if (accept(')')) break
      if (accept('AND')) continue
      tests.push(parseOr())
    }
    return (item) => tests.every((test) => test(item))
  }

  return parseAnd()
}
