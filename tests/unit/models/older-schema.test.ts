import { describe, expect, it } from 'vitest'
import { faultsIn, operationsOf } from '#vetrina/cli/schema/queries'
import { checkQuery } from '#vetrina/cms/models/check-query'
import { complexityOf, complexityWarning } from '#vetrina/cms/models/complexity'
import { missingRootFields, pruneToSchema } from '#vetrina/server/lib/content/prune'
import { root } from '../../support/process'
import { hasRelease, schemaOfRelease } from '../../support/release'

const operations = await operationsOf([root], 'content')

describe.skipIf(!hasRelease())('with the schema of the first release', () => {
  it('every query of a model that it has is valid once pruned', () => {
    const schema = schemaOfRelease()
    const pruned = operations
      .filter((operation) => !missingRootFields(operation, schema).length)
      .map((operation) => pruneToSchema(operation, schema))
    expect(pruned.flatMap(({ missing }) => missing)).toContain('ProductStoryRecord.buyBox')
    expect(
      faultsIn(
        pruned.map(({ document }) => document),
        schema,
      ),
    ).toEqual([])
  }, 60_000)

  it('the build’s checks pass, for a site that committed that schema', () => {
    const schema = schemaOfRelease()
    const story = operations.find(
      ({ definitions: [first] }) => first.name?.value === 'ProductStory',
    )!
    expect(() => checkQuery(story, schema, 'The query')).not.toThrow()
    expect(complexityWarning(complexityOf(story, schema, 2))).toBeUndefined()
  })
})
