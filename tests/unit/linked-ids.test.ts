import { readFileSync } from 'node:fs'
import { buildSchema, validate } from 'graphql'
import { expect, it, vi } from 'vitest'
import { linkedIds } from '#vetrina/server/lib/content/linked-ids'
import { linksQuery } from '#vetrina/server/lib/content/record-queries'
import { root } from '../support/process'

vi.mock('#vetrina/server/lib/content/client', async (importOriginal) => ({
  ...(await importOriginal<object>()),
  content: async () => ({
    records: [
      { author: { id: 'ada' }, topics: [{ id: 'clay' }, { id: 'fire' }] },
      { author: null, topics: [{ id: 'clay' }] },
    ],
  }),
}))

it('gathers the ids of single and multiple links, and skips empty ones', async () => {
  expect(await linkedIds('article', ['author', 'topics'])).toEqual(new Set(['ada', 'clay', 'fire']))
})

it('asks for them in a query that fits the schema', () => {
  const schema = buildSchema(readFileSync(`${root}/schemas/datocms/schema.graphql`, 'utf8'))
  expect(validate(schema, linksQuery('article', ['author', 'topics']))).toEqual([])
})
