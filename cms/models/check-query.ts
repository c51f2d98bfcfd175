import { existsSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { useLogger } from '@nuxt/kit'
import { buildSchema, validate } from 'graphql'
import type { DocumentNode, GraphQLSchema } from 'graphql'
import { missingRootFields, pruneToSchema } from '../../server/lib/content/prune'

/** The generated DatoCMS schema and types of the first layer that has them. */
export function schemaFolder(layerRoots: string[]): string {
  const folder = layerRoots.map((root) => join(root, 'schemas/datocms')).find(existsSync)
  if (!folder) throw new Error('No layer has schemas/datocms. Run `vetrina schema`.')
  return folder
}

export function generatedSchema(layerRoots: string[]): GraphQLSchema {
  return buildSchema(readFileSync(join(schemaFolder(layerRoots), 'schema.graphql'), 'utf8'))
}

/** Fails a build whose query is invalid. What the schema merely lacks only gets a warning. */
export function checkQuery(query: DocumentNode, schema: GraphQLSchema, subject: string): void {
  const missingModels = missingRootFields(query, schema)
  const pruned = pruneToSchema(query, schema)
  const missing = [...missingModels, ...pruned.missing]
  if (missing.length) {
    useLogger('vetrina').warn(
      `The generated schema lacks ${missing.join(', ')}. Check the spelling, or run \`vetrina setup\`.`,
    )
  }
  if (missingModels.length) return

  const faults = validate(schema, pruned.document).map(({ message }) => message)
  if (faults.length) throw new Error([`${subject} is not valid:`, ...faults].join('\n  '))
}
