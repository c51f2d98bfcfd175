import { ApiError } from '@datocms/cma-client-node'

const CONTENT_CODES = [
  'INVALID_FIELD',
  'INVALID_FORMAT',
  'INVALID_ATTRIBUTES',
  'TECHNICAL_LIMIT_REACHED',
]

/** DatoCMS refused this one record or file. Any other failure would meet the next one too. */
export function isAboutContent(error: unknown): boolean {
  return error instanceof ApiError && !!error.findError(CONTENT_CODES)
}
