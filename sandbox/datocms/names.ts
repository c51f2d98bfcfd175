import pluralize from 'pluralize'
import type { ItemType } from './types'

/** A leading underscore stays: `_updated_at` gives `_updatedAt`. */
export function camelCase(key: string): string {
  return key.replace(/(?<!^)_([a-z\d])/g, (_, letter: string) => letter.toUpperCase())
}

export function pascalCase(key: string): string {
  return camelCase(key).replace(/^./, (letter) => letter.toUpperCase())
}

/** What the names of a model's GraphQL types start with: `BlogPost`. */
export function modelName(type: ItemType): string {
  return pascalCase(type.attributes.api_key)
}

export function recordTypeName(type: ItemType): string {
  return `${modelName(type)}Record`
}

/** The three fields of the query type that read one collection. */
export interface RootFieldNames {
  single: string
  list: string
  meta: string
}

export const UPLOAD_ROOT_FIELDS = { single: 'upload', list: 'allUploads', meta: '_allUploadsMeta' }

/** A model's fields on the query type: `blogPost`, `allBlogPosts` and `_allBlogPostsMeta`. */
export function rootFieldNames(type: ItemType): RootFieldNames {
  const key = type.attributes.api_key
  const plural = pascalCase(key.replace(/[^_]+$/, (lastWord) => pluralize(lastWord)))
  return { single: camelCase(key), list: `all${plural}`, meta: `_all${plural}Meta` }
}

export function allLocalesFieldName(key: string): string {
  return `_all${pascalCase(key)}Locales`
}

/** A GraphQL enum value cannot hold a hyphen, so `it-IT` is written `it_IT`. */
export function localeToEnum(locale: string): string {
  return locale.replaceAll('-', '_')
}

export function localeFromEnum(value: string): string {
  return value.replaceAll('_', '-')
}
