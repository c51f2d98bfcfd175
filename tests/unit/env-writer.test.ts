import { lstatSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, it } from 'vitest'
import { withSetting, writeSettings } from '#vetrina/cli/setup/env-writer'
import { temporaryFolder } from '../support/process'

it.each([
  ['starts an empty file', '', 'new', 'KEY=new\n'],
  ['ends the last line first', 'A=1', 'new', 'A=1\nKEY=new\n'],
  ['keeps Windows line ends', 'A=1\r\n', 'new', 'A=1\r\nKEY=new\r\n'],
  ['replaces in place', 'KEY=old\r\nA=1\r\n', 'new', 'KEY=new\r\nA=1\r\n'],
  ['keeps export and indentation', '  export KEY = old\n', 'new', '  export KEY=new\n'],
  ['replaces every assignment', 'KEY=a\nKEY=b\n', 'new', 'KEY=new\nKEY=new\n'],
  ['leaves a comment', '# KEY=old\n', 'new', '# KEY=old\nKEY=new\n'],
  ['leaves a longer name', 'KEY_2=old\n', 'new', 'KEY_2=old\nKEY=new\n'],
  ['quotes a value that needs it', 'KEY=old\n', 'a #$& b', "KEY='a #$& b'\n"],
])('a setting %s', (_case, before, value, after) => {
  expect(withSetting(before, 'KEY', value)).toBe(after)
})

it('names only the settings that changed, and writes through a symbolic link', () => {
  const folder = temporaryFolder()
  const target = join(folder, 'shared.env')
  const link = join(folder, '.env')
  writeFileSync(target, 'SAME="1"\n')
  symlinkSync(target, link)

  expect(writeSettings(link, { SAME: '1', ADDED: '2' })).toEqual(['ADDED'])
  expect(readFileSync(target, 'utf8')).toBe('SAME="1"\nADDED=2\n')
  expect(lstatSync(link).isSymbolicLink()).toBe(true)
})
