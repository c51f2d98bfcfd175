import { invalidArguments, notImplemented } from '../graphql/errors'
import { mentions } from './search-index'

const MAX_TOKENS = 1000
const TOKEN =
  /[()]|(-?)(?:([a-z_.]+):(<=|>=|<|>)?)?(?:"((?:\\.|[^"\\])*)"|'((?:\\.|[^'\\])*)'|((?:\\.|[^\s()])+))/gi

export interface Term {
  value: string
  comparator?: string
  /** It ended in `*`. */
  prefix: boolean
}

export type Test<T> = (item: T) => boolean
/** How each key tests an item. The key `default` takes bare words. */
export type QueryKeys<T> = Record<string, (term: Term) => Test<T>>

export function exactKey<T>(read: (item: T) => string | string[]): QueryKeys<T>[string] {
  return ({ value, prefix }) => {
    const wanted = value.toLowerCase()
    return (item) =>
      [read(item)]
        .flat()
        .some((text) =>
          prefix ? text.toLowerCase().startsWith(wanted) : text.toLowerCase() === wanted,
        )
  }
}

export function wordsKey<T>(read: (item: T) => string): QueryKeys<T>[string] {
  return ({ value, prefix }) =>
    (item) =>
      (prefix && !value) || mentions(read(item), value, { prefix })
}

function compare(actual: number, comparator: string | undefined, wanted: number): boolean {
  if (actual === wanted) return comparator !== '<' && comparator !== '>'
  return Boolean(comparator?.startsWith(actual < wanted ? '<' : '>')) && !Number.isNaN(wanted)
}

export function numberKey<T>(read: (item: T) => number[]): QueryKeys<T>[string] {
  return ({ value, comparator }) =>
    (item) =>
      read(item).some((actual) => compare(actual, comparator, Number(value)))
}

export function timeKey<T>(read: (item: T) => string): QueryKeys<T>[string] {
  return ({ value, comparator }) =>
    (item) =>
      compare(Date.parse(read(item)), comparator, Date.parse(value))
}

function termTest<T>(
  [, minus, key = 'default', comparator, doubleQuoted, singleQuoted, bare]: RegExpExecArray,
  keys: QueryKeys<T>,
): Test<T> {
  const prefix = Boolean(bare?.endsWith('*'))
  const value = (doubleQuoted ?? singleQuoted ?? bare!.replace(/\*$/, '')).replace(/\\(.)/g, '$1')
  if (!Object.hasOwn(keys, key))
    throw notImplemented(`the query key "${key}" here (it knows ${Object.keys(keys).join(', ')})`)
  const test = keys[key]!({ value, comparator, prefix })
  return minus ? (item) => !test(item) : test
}

/** Shopify's search syntax: terms, `key:value`, comparisons, quotes, `*`, NOT, brackets, and an OR that binds tighter than AND. */
export function compileQuery<T>(query: string | null | undefined, keys: QueryKeys<T>): Test<T> {
  const tokens = [...(query ?? '').matchAll(TOKEN)]
  if (tokens.length > MAX_TOKENS)
    throw invalidArguments(`The query has more than ${MAX_TOKENS} terms.`)
  const take = (...words: string[]): boolean =>
    words.includes(tokens[0]?.[0] ?? '') && Boolean(tokens.shift())

  function single(): Test<T> {
    if (take('NOT', '-')) {
      const test = single()
      return (item) => !test(item)
    }
    if (take('(')) return all()
    const token = tokens[0]?.[0] === ')' ? undefined : tokens.shift()
    return token ? termTest(token, keys) : () => true
  }

  function any(): Test<T> {
    const tests = [single()]
    while (take('OR')) tests.push(single())
    return (item) => tests.some((test) => test(item))
  }

  function all(): Test<T> {
    const tests: Test<T>[] = []
    while (tokens.length && !take(')')) {
      if (!take('AND')) tests.push(any())
    }
    return (item) => tests.every((test) => test(item))
  }

  return all()
}
