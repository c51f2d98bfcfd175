import { compileConditions, compileFilter, sortRows } from '../records/filters'
import type { Filter } from '../records/filters'
import type { Upload } from '../types'
import type { QueryContext } from './context'

type Getter = (upload: Upload) => unknown

/** By GraphQL name, what uploads can be filtered or sorted by. */
const GETTERS: Record<string, Getter> = {
  id: ({ id }) => id,
  _createdAt: ({ attributes }) => attributes.created_at,
  _updatedAt: ({ attributes }) => attributes.updated_at,
  basename: ({ attributes }) => attributes.basename,
  filename: ({ attributes }) => attributes.filename,
  format: ({ attributes }) => attributes.format,
  mimeType: ({ attributes }) => attributes.mime_type,
  size: ({ attributes }) => attributes.size,
}

export const UPLOAD_SORT_KEYS = Object.keys(GETTERS)

/** The schema allows no other names. */
function getterFor(name: string): Getter {
  return GETTERS[name]!
}

export function listUploads(context: QueryContext, filter: Filter, orderBy: string[]): Upload[] {
  context.cacheTags.addUploadList()
  const isMatch = compileFilter<Upload>(filter, (name, conditions) => {
    const valueOf = getterFor(name)
    const accepts = compileConditions(conditions)
    return (upload) => accepts(valueOf(upload))
  })
  const matching = context.environment.uploads.all().filter(isMatch)
  return sortRows(matching, orderBy, getterFor)
}
