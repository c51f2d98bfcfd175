import type { CartChange, CartNotice } from '#vetrina/shared/cart'
import { CartBusy } from '../commerce/cart/queue'
import { ChangeUnconfirmed } from '../commerce/cart/unconfirmed'
import { ServiceError } from '../failures'
import { Refusal } from '../http/body'
import { log } from '../log'
import { countCartFailure } from '../metrics'
import { t } from '../phrases'
import { AdditionRefused, refusedNotice } from './additions'
import type { WaitingChange } from './memo'

export function isOutage(error: unknown): boolean {
  return error instanceof ServiceError || error instanceof ChangeUnconfirmed
}

function unconfirmedMessage({ change, cart }: ChangeUnconfirmed): string {
  if (cart) return t('cart.notice.unconfirmed')
  return t(change.action === 'add' ? 'cart.notice.maybeAdded' : 'cart.notice.maybeChanged')
}

interface DescribedFailure {
  status: number
  notice: CartNotice
}

function describe(err: unknown): DescribedFailure {
  if (err instanceof Refusal) {
    return { status: err.statusCode, notice: { code: err.code, message: err.message } }
  }
  if (err instanceof AdditionRefused) return { status: 422, notice: refusedNotice(err.item) }
  if (err instanceof CartBusy) {
    return { status: 429, notice: { code: 'TOO_MANY_REQUESTS', message: t('cart.notice.tooFast') } }
  }
  if (err instanceof ChangeUnconfirmed) {
    log.error({ err }, 'A change to a cart is unconfirmed')
    return { status: 503, notice: { code: 'UNCONFIRMED', message: unconfirmedMessage(err) } }
  }
  if (err instanceof ServiceError) {
    log.error({ err }, 'The cart is unavailable')
    return { status: 503, notice: { code: 'UNAVAILABLE', message: t('cart.notice.unreachable') } }
  }
  countCartFailure('INTERNAL')
  throw err
}

/** Why a cart request failed, for the shopper and the metrics. A fault of our own is thrown on. */
export function describeFailure(err: unknown): DescribedFailure {
  const failure = describe(err)
  countCartFailure(failure.notice.code)
  return failure
}

export function waitingNotice(change: WaitingChange): CartNotice {
  const message =
    change.action === 'note'
      ? t('cart.notice.noteWaiting')
      : t('cart.notice.codeWaiting', { code: change.code })
  return { code: 'WAITING', calm: true, message }
}

function givenUpMessage(change: CartChange): string {
  if (change.action === 'discount-add') return t('cart.notice.codeLost', { code: change.code })
  return t(change.action === 'note' ? 'cart.notice.noteLost' : 'cart.notice.notMade')
}

/** For a change that was neither made nor kept for later. */
export function givenUpNotice(change: CartChange): CartNotice {
  return { code: 'NOT_APPLIED', message: givenUpMessage(change) }
}
