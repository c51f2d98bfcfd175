import { ApiError } from '@datocms/cma-client'

/** A refusal that is in words already. */
export class Refusal extends Error {}

interface Details {
  field?: string
  code?: string
  message?: string
  errors?: Details[]
}

const TRY_AGAIN = 'What you typed is still here, so try again.'

const REFUSALS: Record<string, string> = {
  STALE_ITEM_VERSION: 'Someone else has just saved this record. Save again to compare.',
  UNPUBLISHED_PARENT: 'Its parent is not published. Publish that first.',
  PUBLISHED_CHILDREN: 'Records under it are published. Unpublish or move those first.',
  PUBLISHED_REFERENCES: 'A published record needs its link to this one. Change that link first.',
  REQUIRED_BY_ASSOCIATION: 'Another record needs its link to this one. Change that link first.',
  INVALID_PARENT: 'A record cannot stand under itself, or under one that is below it.',
  ALREADY_UNPUBLISHED: 'It is not published.',
  DUPLICATE_SINGLETON: 'This model has its one record already.',
  TECHNICAL_LIMIT_REACHED: 'A record holds at most 500 blocks, five levels deep, and 300 KB.',
  NOT_FOUND: 'It does not exist. Someone may have deleted it.',
  INSUFFICIENT_PERMISSIONS: 'Your role may not do this.',
}

const FIELD_PROBLEMS: Record<string, string> = {
  VALIDATION_REQUIRED: 'is required',
  VALIDATION_UNIQUE: 'is used by another record',
  VALIDATION_LENGTH: 'is too short or too long',
  VALIDATION_SIZE: 'has too few or too many entries',
  VALIDATION_NUMBER_RANGE: 'is too low or too high',
  VALIDATION_FORMAT: 'is not in the form that this field needs',
  VALIDATION_SLUG_FORMAT: 'has a character that a slug may not have',
  VALIDATION_EXTENSION: 'is the wrong kind of file',
  VALIDATION_ITEM_ITEM_TYPE: 'links to a record that is gone',
  VALIDATION_IN_THE_FUTURE: 'must be in the future',
  UNPUBLISHED_LINK: 'links to a record that is not published. Publish that first',
  INVALID_FORMAT: 'cannot be read as it is written',
}

/** By field path, what is wrong there. */
export function fieldProblemsIn(error: unknown): Record<string, string> {
  if (!(error instanceof ApiError)) return {}
  const details = error.errors.flatMap(({ attributes }) => {
    const given = attributes.details as Details
    return given.errors ?? given
  })
  const problems: Record<string, string> = {}
  for (const { field, code = '' } of details) {
    if (field) problems[field] = FIELD_PROBLEMS[code] ?? 'has a value that is not allowed'
  }
  return problems
}

export function describeError(error: unknown): string {
  if (error instanceof Refusal) return error.message
  if (!(error instanceof ApiError)) return `That failed (${String(error)}). ${TRY_AGAIN}`
  if (error.response.status >= 429) return `The sandbox is busy or away. ${TRY_AGAIN}`
  const reasons = error.errors.map(({ attributes: { code, details } }) => {
    const { message, field } = details as Details
    return REFUSALS[code] ?? message ?? `${code} ${field ?? ''}`
  })
  return `Refused. ${reasons.join(' ')}`
}
