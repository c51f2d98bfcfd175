import { ESLint } from 'eslint'
import { expect, it } from 'vitest'
import { root } from '../support/process'

const eslint = new ESLint({ cwd: root })
const KIT_ONLY = ['no-restricted-imports']

it.each([
  ['models/article/x.ts', '#vetrina/server/lib/content/journal-groups', KIT_ONLY],
  ['models/topic/x.ts', '../../shared/paths', KIT_ONLY],
  ['models/author/x.ts', '#vetrina-config', KIT_ONLY],
  ['blocks/hero/x.ts', '../quote/resolve', KIT_ONLY],
  ['models/article/x.ts', '#vetrina/kit/server', []],
  ['blocks/hero/x.ts', './resolve', []],
  ['server/lib/views/x.ts', '../jobs', ['vetrina/rooms']],
  ['server/lib/views/x.ts', '#vetrina/server/lib/jobs/queue', ['vetrina/rooms']],
  ['server/lib/webhooks/x.ts', '../jobs', []],
])('%s importing %s breaks the rules %j', async (filePath, from, rules) => {
  const [{ messages }] = await eslint.lintText(`export { x } from '${from}'\n`, { filePath })
  expect(messages.map(({ ruleId }) => ruleId)).toEqual(rules)
})
