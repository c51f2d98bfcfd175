import { ESLint } from 'eslint'
import { expect, it } from 'vitest'
import { root } from '../support/process'

const eslint = new ESLint({ cwd: root })

async function brokenRules(filePath: string, source: string) {
  const [{ messages }] = await eslint.lintText(source, { filePath })
  return messages.map(({ ruleId }) => ruleId)
}

it.each([
  ['views/x.ts', '../webhooks/common', false],
  ['views/x.ts', '../../jobs/keep-settings', false],
  ['account/x.ts', '#vetrina/server/lib/views/head', false],
  ['jobs/x.ts', '../sync/content', false],
  ['http/x.ts', '../cache/cdn', false],
  ['x.ts', './jobs', false],
  ['content/x.ts', '../commerce/client', false],
  ['commerce/x.ts', '../content/client', false],
  ['commerce/cart/x.ts', '../../cart/cookies', false],
  ['cache/x.ts', '../services/call', false],
  ['views/x.ts', '#vetrina/kit/server', false],
  ['attic/x.ts', '../log', false],
  ['services/x.ts', '../cache/purge', true],
  ['commerce/x.ts', './cart/index', true],
  ['views/x.ts', '../commerce/cards', true],
  ['http/x.ts', '../scope', true],
])('server/lib/%s may import %s: %s', async (file, from, isAllowed) => {
  const broken = await brokenRules(`server/lib/${file}`, `export { x } from '${from}'\n`)
  expect(broken).toEqual(isAllowed ? [] : ['vetrina/rooms'])
})

it.each([
  ['run(a ? 1 : b ? 2 : 3)', 'no-nested-ternary'],
  ['run((a(), b))', 'no-sequences'],
  ['if ((a = b)) run()', 'no-cond-assign'],
  ['run((a = b))', 'no-restricted-syntax'],
  ['run(a && (b = 1))', 'no-restricted-syntax'],
])('source may not say %s, and a test may', async (source, rule) => {
  expect(await brokenRules('shared/x.ts', source)).toContain(rule)
  expect(await brokenRules('tests/unit/x.test.ts', source)).not.toContain(rule)
})
