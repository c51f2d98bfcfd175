import * as v from 'valibot'
import type { CachedResponse } from './cached-response'

/** A copy outside this process is given up after a day. */
export const COPY_LIFETIME_SECONDS = 24 * 60 * 60

/** A page that can stand in during an outage, with what tells whether it still may. */
export interface LastGoodCopy {
  response: CachedResponse
  tags: string[]
  loadedAt: number
}

/** The same in Redis and in the data folder. The first release wrote no tags and no time. */
const copySchema = v.pipe(
  v.string(),
  v.parseJson(),
  v.object({
    headers: v.record(v.string(), v.string()),
    etag: v.string(),
    gzip: v.string(),
    tags: v.optional(v.array(v.string()), []),
    loadedAt: v.optional(v.number(), 0),
  }),
)

export function encodeCopy({ response, tags, loadedAt }: LastGoodCopy): string {
  const { headers, etag, gzip } = response
  return JSON.stringify({ headers, etag, gzip: gzip.toString('base64'), tags, loadedAt })
}

/** Undefined for a damaged one. */
export function decodeCopy(text: string): LastGoodCopy | undefined {
  const parsed = v.safeParse(copySchema, text)
  if (!parsed.success) return undefined
  const { headers, etag, tags, loadedAt } = parsed.output
  const gzip = Buffer.from(parsed.output.gzip, 'base64')
  return { response: { status: 200, quality: 'stale', headers, etag, gzip }, tags, loadedAt }
}
