import { minifyIntrospection, outputIntrospectionFile } from '@gql.tada/internal'
import { introspectionFromSchema, type GraphQLSchema } from 'graphql'

/** The declaration file from which gql.tada infers the types of queries. */
export function printTypes(schema: GraphQLSchema): string {
  const introspection = minifyIntrospection(introspectionFromSchema(schema))
  const file = outputIntrospectionFile(introspection, {
    fileType: '.d.ts',
    shouldPreprocess: true,
  })
  // The file ends by making its schema gql.tada's global one, which would clash among our three.
  return file.replace(/\s*import \* as gqlTada[^]*$/, '\n')
}
