import type { ArgsDef } from 'citty'
import { describe, expect, it } from 'vitest'
import { checkArguments, suggestion } from '#vetrina/cli/arguments'

const definitions: ArgsDef = {
  'file': { type: 'positional' },
  'dry-run': { type: 'boolean' },
  'color': { type: 'boolean', default: true },
  'environment': { type: 'string' },
}

function check(line: string): void {
  checkArguments(line.split(' '), definitions, 'See the help.')
}

describe("a command's arguments", () => {
  it.each([
    'shop.csv --dry-run',
    '--environment staging shop.csv',
    '--environment=a=b',
    '--no-color',
    '-',
    'shop.csv -- --anything at all',
  ])('are accepted: %s', (line) => {
    expect(() => check(line)).not.toThrow()
  })

  it.each([
    ['--dryrun', 'Unknown flag --dryrun. Did you mean --dry-run?'],
    ['--env=staging', 'Unknown flag --env. Did you mean --environment?'],
    ['--no-dry-run', 'Unknown flag --no-dry-run.'],
    ['--frobnicate', 'Unknown flag --frobnicate. See the help.'],
    ['--environment', '--environment needs a value.'],
    ['--environment=', '--environment needs a value.'],
    ['--environment --dry-run', '--environment needs a value.'],
    ['one.csv two.csv', 'Unexpected argument "two.csv".'],
  ])('are refused: %s', (line, message) => {
    expect(() => check(line)).toThrow(message)
  })
})

it.each([
  ['strat', 'Did you mean start?'],
  ['sand', 'Did you mean sandbox?'],
  ['deploy', undefined],
])('the suggestion for the command %s is %s', (typed, expected) => {
  expect(suggestion(typed, ['start', 'sandbox', 'setup'])).toBe(expected)
})
