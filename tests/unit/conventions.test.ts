import { ESLint } from 'eslint'
import { expect, it } from 'vitest'
import { findBlockFolders } from '#vetrina/cms/models/blocks'
import { root } from '../support/process'

it.each(findBlockFolders([root]))(
  'the block $apiKey has a model, a fragment, a component and a sample',
  ({ files }) => {
    expect(Object.keys(files)).toEqual(
      expect.arrayContaining(['model.ts', 'fragment.ts', 'Block.vue', 'sample.ts']),
    )
  },
)

it.each([
  ['server/lib/views/x.ts', '#vetrina/sandbox'],
  ['sandbox/x.ts', '#vetrina/cms/models'],
  ['components/X.vue', '#vetrina/server/lib/settings'],
])('ESLint stops %s from importing %s', async (filePath, from) => {
  const source = `import { x } from '${from}'\n\nx()\n`
  const [{ messages }] = await new ESLint({ cwd: root }).lintText(
    filePath.endsWith('.vue') ? `<script setup lang="ts">\n${source}</script>\n` : source,
    { filePath },
  )
  expect(messages.map(({ ruleId }) => ruleId)).toContain('no-restricted-imports')
})
