import type { H3Event } from 'h3'
import type { Answers, FormBlockData, FormReply, Question } from '#vetrina/shared/forms'
import { addressLimit } from '../http/address-limit'
import { rateLimit } from '../http/rate-limit'
import { t } from '../phrases'
import { currentScope } from '../scope'
import { settings } from '../settings'
import { answersIn, asksTheSame, carryOver, mistakeIn } from './answers'
import { findForm, pagePath } from './find'
import { issueTicket, readSignedCopy, ticketState } from './signed'
import { storePost } from './store'

const isWithinAddressLimit = addressLimit(10, 60)
/** Bounds what many addresses together can put on the disk. */
const isWithinProcessLimit = rateLimit(300, 60)

interface Post {
  formId: string
  page: string
  /** The form as the visitor saw it. */
  seen?: FormBlockData
  answers: Answers
  honeypot: string
  ticket: string
  nonce: string
}

function toPost(body: unknown): Post {
  const fields: Record<string, unknown> = Object(body)
  const text = (name: string): string => (typeof fields[name] === 'string' ? fields[name] : '')
  return {
    formId: text('form'),
    page: pagePath(text('page')),
    seen: readSignedCopy(text('copy')),
    answers: answersIn(fields),
    honeypot: text('homepage'),
    ticket: text('ticket'),
    nonce: text('nonce'),
  }
}

function errorsIn(questions: Question[], answers: Answers): Record<string, string> {
  const errors: Record<string, string> = {}
  for (const question of questions) {
    const mistake = mistakeIn(question, answers[question.id])
    if (!mistake) continue
    const values = mistake.kind === 'tooLong' ? { max: mistake.max } : undefined
    errors[question.id] = t(`formBlock.${mistake.kind}`, values)
  }
  return errors
}

/**
 * A post that looks automatic is never dropped, since autofill can trip a honeypot. Its sender is
 * asked to send it again after a moment, with the ticket that this returns.
 */
function ticketNeededBy(post: Post, form: FormBlockData): string | undefined {
  const state = ticketState(form.id, post.ticket)
  if (state === 'early') return post.ticket
  if (post.honeypot) return issueTicket(form.id)
  if (state === 'good' || post.seen) return undefined
  return issueTicket(form.id)
}

/** While its page cannot be read, the signed copy proves that the form was published. */
async function currentForm({
  page,
  formId,
  seen,
}: Post): Promise<FormBlockData | 'gone' | undefined> {
  if (!settings().NUXT_FORMS_URL) return 'gone'
  const found = await findForm(page, { id: formId, name: seen?.name })
  return found === 'unknown' ? seen : found
}

async function decide(event: H3Event, post: Post): Promise<FormReply> {
  const { seen, answers } = post
  if (!isWithinAddressLimit(event)) return { outcome: 'tooFast' }

  const form = await currentForm(post)
  if (!form) return { outcome: 'failed' }
  if (form === 'gone') return { outcome: 'closed' }
  if (seen && !asksTheSame(seen.questions, form.questions)) {
    return { outcome: 'changed', form, ...carryOver(answers, seen.questions, form.questions) }
  }

  const errors = errorsIn(form.questions, answers)
  if (Object.keys(errors).length) return { outcome: 'invalid', form, errors }
  const ticket = ticketNeededBy(post, form)
  if (ticket) return { outcome: 'confirm', form, ticket }
  if (currentScope().draft) return { outcome: 'previewed', form }
  if (!isWithinProcessLimit('all')) return { outcome: 'tooFast', form }

  const isStored = await storePost(event, { ...post, form })
  return { outcome: isStored ? 'sent' : 'failed', form }
}

/** Checks a post against its form, and stores it. Any other reply returns what was typed. */
export async function receivePost(event: H3Event, body: unknown): Promise<FormReply> {
  const post = toPost(body)
  const reply = await decide(event, post)
  if (reply.outcome === 'sent') return { ...reply, page: post.page }

  const ticket = post.ticket || undefined
  return { page: post.page, form: post.seen, answers: post.answers, ticket, ...reply }
}
