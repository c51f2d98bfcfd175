import { appendFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, it } from 'vitest'
import { readEnvFile } from '#vetrina/cli/env-file'
import { Journal } from '#vetrina/sandbox/core/journal'
import { temporaryFolder } from '../support/process'

it('a journal whose last write was cut short opens with all that came before', () => {
  const path = join(temporaryFolder(), 'state.jsonl')
  const table = new Journal(path, 1).table('cart')
  table.set('a', { size: 1 })
  table.set('b', { size: 2 })
  table.delete('a')
  appendFileSync(path, '["cart","c",{"si')
  new Journal(path, 1).table('cart').set('d', { size: 4 })
  expect(new Journal(path, 1).table('cart').all()).toEqual([{ size: 2 }, { size: 4 }])
  expect(() => new Journal(path, 2)).toThrow('has format version 1')
})

it.each([
  '\uFEFFA=1\r\nB="two words"\r\n',
  Buffer.from('\uFEFFA=1\nB=two words', 'utf16le'),
  "export A=1 # note\n\nB = 'two words'",
])('a settings file reads the same however it was saved (%#)', (content) => {
  const path = join(temporaryFolder(), '.env')
  writeFileSync(path, content)
  expect(readEnvFile(path)).toEqual({ A: '1', B: 'two words' })
})
