import { generateId, isValidId } from '@datocms/cma-client'
import type { Table } from '../core/journal'
import { invalidField } from './errors'

/** A UUID in URL-safe base64. `isValidId` alone also accepts the numeric ids of old projects. */
const ID_LENGTH = 22

/** The caller's own id, if DatoCMS would take it, or else a new one. */
export function claimId(wanted: unknown, table: Pick<Table<unknown>, 'get'>): string {
  if (wanted == null) return generateId()
  const isWellFormed =
    typeof wanted === 'string' && wanted.length === ID_LENGTH && isValidId(wanted)
  if (!isWellFormed) throw invalidField('id', 'VALIDATION_FORMAT')
  if (table.get(wanted)) throw invalidField('id', 'VALIDATION_UNIQUENESS')
  return wanted
}
