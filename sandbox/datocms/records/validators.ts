import type { Environment } from '../environment'
import type { Field, Rule } from '../types'
import { nodesOf, plainTextOf } from './dast'
import { uploadIdsIn } from './field-values'

type Validator = (value: unknown, rule: Rule, environment: Environment) => boolean

const PREDEFINED_PATTERNS: Record<string, RegExp> = {
  url: /^https?:\/\/\S+$/,
  email: /^[^@\s]+@[^@\s]+$/,
  webpage_slug: /^[a-z0-9_]+(?:-[a-z0-9_]+)*$/,
}

const MIME_TYPES_BY_LIST: Record<string, RegExp> = {
  image: /^image\//,
  transformable_image: /^image\/(?!svg)/,
  video: /^video\//,
  document: /^(?:application|text)\//,
}

function isInRange<Value extends number | string>(value: Value, { min, max, eq }: Rule): boolean {
  if (min != null && value < (min as Value)) return false
  if (max != null && value > (max as Value)) return false
  return eq == null || value === eq
}

function isInTimeRange(value: unknown, { min, max }: Rule): boolean {
  const parse = (time: unknown): number => Date.parse(time as string)
  return isInRange(parse(value), { min: min && parse(min), max: max && parse(max) })
}

function hasLength(value: unknown, rule: Rule): boolean {
  const text = typeof value === 'string' ? value : plainTextOf(value)
  return isInRange(text.length, rule)
}

function fitsPattern(value: unknown, rule: Rule): boolean {
  const predefined = PREDEFINED_PATTERNS[rule.predefined_pattern as string]
  const pattern = predefined ?? new RegExp(rule.custom_pattern as string)
  return pattern.test(value as string)
}

function hasExtension(value: unknown, rule: Rule, environment: Environment): boolean {
  return uploadIdsIn(value).every((id) => {
    const upload = environment.uploads.get(id)?.attributes
    if (!rule.predefined_list) return (rule.extensions as unknown[]).includes(upload?.format)
    return MIME_TYPES_BY_LIST[rule.predefined_list as string]?.test(upload?.mime_type ?? '')
  })
}

/** The validators that judge one value by itself. None is asked about a blank value. */
export const VALUE_VALIDATORS: Record<string, Validator> = {
  enum: (value, rule) => (rule.values as unknown[]).includes(value),
  length: hasLength,
  size: (value, rule) => isInRange((value as unknown[]).length, rule),
  format: fitsPattern,
  slug_format: fitsPattern,
  number_range: (value, rule) => isInRange(value as number, rule),
  date_range: (value, rule) => isInRange(value as string, rule),
  date_time_range: isInTimeRange,
  extension: hasExtension,
}

/** Whether `required` would refuse this value. */
export function isBlank(field: Field, value: unknown): boolean {
  if (field.attributes.field_type === 'structured_text') {
    const leaves = nodesOf(value).filter((node) => !node.children)
    return leaves.every((node) => node.type === 'span' && !node.value?.trim())
  }
  if (typeof value === 'string') return !value.trim()
  return value == null
}
