import { createHash } from 'node:crypto'
import { isDeepStrictEqual } from 'node:util'
import type { Environment } from './environment'
import type { Item } from './types'

const MAX_TAGS = 500
/** Real tags are opaque and full of punctuation, which a site must pass on unharmed. */
const ALPHABET = 'abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789"#;*[]@?,%'

function opaque(environment: Environment, subject: string): string {
  return [...createHash('md5').update(`${environment.id} ${subject}`).digest().subarray(0, 7)]
    .map((byte) => ALPHABET[byte % ALPHABET.length])
    .join('')
}

/** What one query read. */
export class Readings {
  private readonly exact = new Set<string>(['site'])
  private readonly coarse = new Set<string>(['site'])

  record({ id, typeId }: Item): void {
    this.add(`record ${id}`, typeId)
  }

  /** A list changes when its model's records come or go, or change in a field that it filters or sorts by. */
  list(typeId: string, fieldIds: string[]): void {
    for (const part of ['members', ...fieldIds]) this.add(`list ${typeId} ${part}`, typeId)
  }

  upload(id: string): void {
    this.add(`upload ${id}`, 'upload')
  }

  tags(environment: Environment): string[] {
    return [...(this.exact.size > MAX_TAGS ? this.coarse : this.exact)].map((subject) =>
      opaque(environment, subject),
    )
  }

  private add(subject: string, kind: string): void {
    this.exact.add(subject)
    this.coarse.add(`any ${kind}`)
  }
}

export const siteTags = (environment: Environment): string[] => [opaque(environment, 'site')]
export const uploadTags = (environment: Environment, id: string): string[] =>
  [`upload ${id}`, 'any upload'].map((subject) => opaque(environment, subject))

/** None when only the draft changed. */
export function recordTags(
  environment: Environment,
  before: Item | undefined,
  after: Item | undefined,
): string[] {
  const { id, typeId } = (before ?? after)!
  const [old, next] = [before?.published, after?.published]
  const moved = before?.parentId !== after?.parentId || before?.position !== after?.position
  if ((!old && !next) || (old === next && !moved)) return []
  const changed = environment
    .fieldsOf(typeId)
    .map((field) => field.id)
    .filter((fieldId) => !isDeepStrictEqual(old?.values[fieldId], next?.values[fieldId]))
  const parts = [...changed, 'meta', ...(moved || old?.valid !== next?.valid ? ['members'] : [])]
  return [`record ${id}`, `any ${typeId}`, ...parts.map((part) => `list ${typeId} ${part}`)].map(
    (subject) => opaque(environment, subject),
  )
}
