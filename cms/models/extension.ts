import type { ResultOf } from 'gql.tada'
import type { FragmentDocument } from '../../server/lib/content/documents'
import type { BlockTools } from '../../server/lib/views/define-block'
import type { Fields } from './types'

/** What an `extend.ts` adds to the model or block in whose folder it stands. */
export interface Extension<Data = unknown> {
  kind: 'extension'
  fields: Fields
  fragment: FragmentDocument
  resolve?: (record: never, tools: BlockTools) => Promise<Data> | Data
}

/**
 * What an extension gives its view or block. Any of it may be absent: the CMS may not have the
 * field yet, and a resolver that fails is left out.
 * @public
 */
export type ExtensionData<Given> = Given extends Extension<infer Data> ? Partial<Data> : never

/** Without `resolve`, the view or block gets what the fragment selects. */
export function defineExtension<
  Fragment extends FragmentDocument,
  Data = ResultOf<Fragment>,
>(extension: {
  fields: Fields
  fragment: Fragment
  resolve?: (record: ResultOf<Fragment>, tools: BlockTools) => Promise<Data> | Data
}): Extension<Data> {
  return { ...extension, kind: 'extension' }
}
