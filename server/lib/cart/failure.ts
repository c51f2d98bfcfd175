import type { CartNotice } from '#vetrina/shared/cart'
import { CartBusy } from '../commerce/cart/queue'
import { ServiceError } from '../failures'
import { log } from '../log'
import { t } from '../phrases'
import { Refusal } from '../http/body'

export interface Trouble {
  status: number
  notice: CartNotice
}

/** Why a cart request failed, for the shopper. A fault of our own is thrown on. */
export function troubleFrom(err: unknown): Trouble {
  if (err instanceof Refusal)
    return { status: err.statusCode, notice: { code: err.code, message: err.message } }
  if (err instanceof CartBusy)
    return { status: 429, notice: { code: 'TOO_MANY_REQUESTS', message: t('cart.notice.tooFast') } }
  if (!(err instanceof ServiceError)) throw err
  log.error({ err }, 'The cart is unavailable')
  return { status: 503, notice: { code: 'UNAVAILABLE', message: t('cart.notice.unreachable') } }
}
