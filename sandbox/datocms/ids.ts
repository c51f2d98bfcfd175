import { generateId, isValidId } from '@datocms/cma-client'
import type { Table } from '../core/journal'
import { invalidField } from './errors'

/** The caller's own id, if DatoCMS would take it, or else a new one. */
export function claimId(wanted: unknown, table: Pick<Table<unknown>, 'get'>): string {
  if (wanted == null) return generateId()
  if (typeof wanted !== 'string' || wanted.length !== 22 || !isValidId(wanted))
    throw invalidField('id', 'VALIDATION_FORMAT')
  if (table.get(wanted)) throw invalidField('id', 'VALIDATION_UNIQUENESS')
  return wanted
}

export const camelCase = (key: string): string =>
  key.replace(/(?<!^)_([a-z\d])/g, (_, letter: string) => letter.toUpperCase())
export const pascalCase = (key: string): string =>
  camelCase(key).replace(/^./, (letter) => letter.toUpperCase())
