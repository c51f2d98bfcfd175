import * as v from 'valibot'
import { defineFlash } from '../http/flash'

/** `typed` is what a refused form held, so that nobody types it twice. */
const noticeSchema = v.object({
  message: v.string(),
  isProblem: v.boolean(),
  typed: v.optional(v.record(v.string(), v.optional(v.string()))),
})
export type AccountNotice = v.InferOutput<typeof noticeSchema>
export const accountFlash = defineFlash('account_notice', noticeSchema)
