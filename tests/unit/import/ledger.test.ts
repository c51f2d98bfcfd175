import { writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, it } from 'vitest'
import { Ledger } from '#vetrina/cli/import/ledger'
import { temporaryFolder } from '../../support/process'

const FIRST_ENTRY = '{"version":1}\n{"key":"a","recordId":"1","losses":["Größe"]}\n'

function fileWith(text: string): string {
  const file = join(temporaryFolder(), 'ledger.jsonl')
  writeFileSync(file, text)
  return file
}

it.each([
  [FIRST_ENTRY, ['a', 'c']],
  [`${FIRST_ENTRY}{"key":"b","rec`, ['a', 'c']],
  ['{"vers', ['c']],
])('goes on after whatever a kill left: %j', (text, keys) => {
  const file = fileWith(text)
  new Ledger(file).add({ key: 'c', recordId: '3', losses: [] })
  expect([...new Ledger(file).entries.keys()]).toEqual(keys)
})

it.each([
  ['{"version":2}\n', 'needs a newer Vetrina'],
  ['{"version":1}\nrubbish\n', 'is damaged'],
])('refuses %j', (text, message) => {
  expect(() => new Ledger(fileWith(text))).toThrow(message)
})
