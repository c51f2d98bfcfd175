import { derivedId } from './ids'

/**
 * The id that `vetrina import` gives the record for a theme's path, in the default language. It
 * ties the path to the record, whatever slug an editor chooses. Projects hold these ids, so the
 * formula must not change.
 */
export function importedRecordId(themePath: string): string {
  return derivedId(`import ${themePath}`)
}

/** The same for an author or a topic, by the handle of its name. */
export function importedGroupId(model: 'author' | 'topic', handle: string): string {
  return derivedId(`import ${model} ${handle}`)
}
