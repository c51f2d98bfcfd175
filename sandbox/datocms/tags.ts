import { createHash } from 'node:crypto'
import { isDeepStrictEqual } from 'node:util'
import type { Environment } from './environment'
import type { Item } from './types'

const MAX_TAGS = 500
const TAG_LENGTH = 7
/** Real tags are opaque and full of punctuation, which a site must pass on unharmed. */
const ALPHABET = 'abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789"#;*[]@?,%'

/** What a tag stands for. Sites store the tags, so these strings must not change. */
const SUBJECT = {
  site: 'site',
  record: (id: string) => `record ${id}`,
  anyRecordOf: (typeId: string) => `any ${typeId}`,
  /** `aspect` is `members`, `meta`, or the id of a field that the list filters or sorts by. */
  list: (typeId: string, aspect: string) => `list ${typeId} ${aspect}`,
  upload: (id: string) => `upload ${id}`,
  anyUpload: 'any upload',
}

function toTags(environment: Environment, subjects: Iterable<string>): string[] {
  return Array.from(subjects, (subject) => {
    const hash = createHash('md5').update(`${environment.id} ${subject}`).digest()
    const bytes = hash.subarray(0, TAG_LENGTH)
    return Array.from(bytes, (byte) => ALPHABET[byte % ALPHABET.length]).join('')
  })
}

/** Collects the cache tags of what one query reads. Past the limit it tags whole models instead. */
export class TagCollector {
  private readonly exact = new Set([SUBJECT.site])
  private readonly coarse = new Set([SUBJECT.site])

  addRecord({ id, typeId }: Item): void {
    this.exact.add(SUBJECT.record(id))
    this.coarse.add(SUBJECT.anyRecordOf(typeId))
  }

  /** A list or a count changes when records come or go, or change in one of these aspects. */
  addList(typeId: string, aspects: Iterable<string>): void {
    for (const aspect of ['members', ...aspects]) this.exact.add(SUBJECT.list(typeId, aspect))
    this.coarse.add(SUBJECT.anyRecordOf(typeId))
  }

  addUpload(id: string): void {
    this.exact.add(SUBJECT.upload(id))
    this.coarse.add(SUBJECT.anyUpload)
  }

  addUploadList(): void {
    this.exact.add(SUBJECT.anyUpload)
    this.coarse.add(SUBJECT.anyUpload)
  }

  tags(environment: Environment): string[] {
    return toTags(environment, this.exact.size > MAX_TAGS ? this.coarse : this.exact)
  }
}

/** What a change to the schema or the site's settings invalidates: every query. */
export function siteTags(environment: Environment): string[] {
  return toTags(environment, [SUBJECT.site])
}

/** What a change to an upload invalidates. */
export function uploadTags(environment: Environment, id: string): string[] {
  return toTags(environment, [SUBJECT.upload(id), SUBJECT.anyUpload])
}

/** What a change to a record invalidates. It is nothing when only the draft changed. */
export function recordTags(
  environment: Environment,
  before: Item | undefined,
  after: Item | undefined,
): string[] {
  const item = before ?? after
  const oldVersion = before?.published
  const newVersion = after?.published
  if (!item || (!oldVersion && !newVersion)) return []

  const hasMoved = before?.parentId !== after?.parentId || before?.position !== after?.position
  if (oldVersion === newVersion && !hasMoved) return []

  const fieldIds = environment.fieldsOf(item.typeId).map((field) => field.id)
  const changedFieldIds = fieldIds.filter(
    (id) => !isDeepStrictEqual(oldVersion?.values[id], newVersion?.values[id]),
  )
  const aspects = [...changedFieldIds, 'meta']
  // `valid` also differs when one side is not published.
  if (hasMoved || oldVersion?.valid !== newVersion?.valid) aspects.push('members')

  return toTags(environment, [
    SUBJECT.record(item.id),
    SUBJECT.anyRecordOf(item.typeId),
    ...aspects.map((aspect) => SUBJECT.list(item.typeId, aspect)),
  ])
}
