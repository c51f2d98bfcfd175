import type { Environment } from '../environment'
import { fieldProblem } from '../errors'
import type { Problem } from '../errors'
import type { Content, Field, Item } from '../types'
import { linkRule, linksIn, localeEntries, nodesOf, placesIn, plainTextOf, typeIdsIn } from './walk'

type Rule = Record<string, unknown>

const PATTERNS: Record<string, RegExp> = {
  url: /^https?:\/\/\S+$/,
  email: /^[^@\s]+@[^@\s]+$/,
  webpage_slug: /^[a-z0-9_]+(?:-[a-z0-9_]+)*$/,
}
const FILE_KINDS: Record<string, RegExp> = {
  image: /^image\//,
  transformable_image: /^image\/(?!svg)/,
  video: /^video\//,
  document: /^(?:application|text)\//,
}

const within = <T extends number | string>(value: T, { min, max, eq }: Rule): boolean =>
  (min == null || value >= (min as T)) &&
  (max == null || value <= (max as T)) &&
  (eq == null || value === eq)
const fitsPattern = (value: unknown, rule: Rule): boolean =>
  (PATTERNS[rule.predefined_pattern as string] ?? new RegExp(rule.custom_pattern as string)).test(
    value as string,
  )
const uploadIds = (value: unknown): string[] =>
  ([value ?? []].flat() as { upload_id: string }[]).map((file) => file.upload_id)

/** Each is asked only about a value that is not blank. */
export const CHECKS: Record<
  string,
  (value: unknown, rule: Rule, environment: Environment) => boolean
> = {
  enum: (value, rule) => (rule.values as unknown[]).includes(value),
  length: (value, rule) =>
    within((typeof value === 'string' ? value : plainTextOf(value)).length, rule),
  size: (value, rule) => within((value as unknown[]).length, rule),
  format: fitsPattern,
  slug_format: fitsPattern,
  number_range: (value, rule) => within(value as number, rule),
  date_range: (value, rule) => within(value as string, rule),
  date_time_range: (value, { min, max }) =>
    within(Date.parse(value as string), {
      min: min && Date.parse(min as string),
      max: max && Date.parse(max as string),
    }),
  extension: (value, rule, environment) =>
    uploadIds(value).every((id) => {
      const { mime_type: mimeType, format } = environment.uploads.get(id)?.attributes ?? {}
      return rule.predefined_list
        ? FILE_KINDS[rule.predefined_list as string]?.test(mimeType ?? '')
        : (rule.extensions as unknown[]).includes(format)
    }),
}

function isBlank(field: Field, value: unknown): boolean {
  if (field.attributes.field_type === 'structured_text')
    return nodesOf(value).every(
      (node) => node.children || (node.type === 'span' && !node.value?.trim()),
    )
  return value == null || (typeof value === 'string' && !value.trim())
}

/** Links and files that lead nowhere, which not even a draft may hold. */
export function brokenReferences(environment: Environment, content: Content): Problem[] {
  return placesIn(environment, content).flatMap(({ field, value, path }) => {
    const isFile = ['file', 'gallery'].includes(field.attributes.field_type)
    if (isFile && !uploadIds(value).every((id) => environment.uploads.get(id)))
      return fieldProblem(path, 'INVALID_UPLOAD')
    const allowed = linksIn(field, value).every((id) =>
      typeIdsIn(linkRule(field)).includes(environment.items.get(id)?.typeId ?? ''),
    )
    return allowed ? [] : fieldProblem(path, 'VALIDATION_ITEM_ITEM_TYPE')
  })
}

const uniqueKeys = (field: Field, values: Content['values']): string[] =>
  localeEntries(field, values).flatMap(([locale, value]) =>
    isBlank(field, value) ? [] : `${locale} ${value}`,
  )

/** By value, the records that have held it. Entries go stale, so each is checked when it is used. */
function holders(environment: Environment, field: Field, typeId: string): Map<string, Set<string>> {
  return environment.derive(`unique ${field.id}`, () => {
    const index = new Map<string, Set<string>>()
    for (const item of environment.itemsOf(typeId)) addHolder(index, field, item)
    return index
  })
}

function addHolder(index: Map<string, Set<string>>, field: Field, { id, current }: Item): void {
  for (const key of uniqueKeys(field, current.values))
    index.set(key, (index.get(key) ?? new Set<string>()).add(id))
}

const uniqueFields = (environment: Environment, typeId: string): Field[] =>
  environment.fieldsOf(typeId).filter((field) => field.attributes.validators.unique)

export function noteUniqueValues(environment: Environment, item: Item): void {
  for (const field of uniqueFields(environment, item.typeId))
    addHolder(holders(environment, field, item.typeId), field, item)
}

export function validationProblems(environment: Environment, content: Content): Problem[] {
  const taken = uniqueFields(environment, content.typeId).filter((field) =>
    uniqueKeys(field, content.values).some((key) =>
      [...(holders(environment, field, content.typeId).get(key) ?? [])].some(
        (id) =>
          id !== content.id &&
          uniqueKeys(field, environment.items.get(id)?.current.values ?? {}).includes(key),
      ),
    ),
  )
  const failed = placesIn(environment, content).flatMap(({ field, value, path }) => {
    const { validators } = field.attributes
    if (isBlank(field, value))
      return validators.required ? fieldProblem(path, 'VALIDATION_REQUIRED') : []
    return Object.entries(validators)
      .filter(([name, rule]) => CHECKS[name] && !CHECKS[name](value, rule!, environment))
      .map(([name]) => fieldProblem(path, `VALIDATION_${name.toUpperCase()}`))
  })
  return [
    ...taken.map((field) => fieldProblem(field.attributes.api_key, 'VALIDATION_UNIQUE')),
    ...failed,
  ]
}
