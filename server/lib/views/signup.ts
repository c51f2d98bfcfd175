import * as v from 'valibot'
import type { PageView } from '#vetrina/shared/content'
import { RESTOCK_PHRASES } from '#vetrina/shared/restock-alert'
import { t } from '../phrases'
import { SIGNUP_STATUSES } from '../signup'
import type { SignupOutcome } from '../signup'
import { defineFlash } from '../http/flash'
import { redirect } from './define-view'
import { describePage } from './head'

export const signupFlash = defineFlash(
  'signup',
  v.picklist(Object.keys(SIGNUP_STATUSES) as SignupOutcome[]),
)

/** The path of the variant that a sign-up was for. */
export const restockFlash = defineFlash(
  'signup_product',
  v.pipe(v.string(), v.startsWith('/products/')),
)

/** What a browser without scripts sees after the form. */
export async function signupView(): Promise<PageView> {
  const outcome = signupFlash.take() ?? redirect('/', 302)
  const title = t(outcome === 'done' ? 'signup.thanks' : 'signup.sorry')
  const productPath = restockFlash.take()
  const text = t(productPath ? RESTOCK_PHRASES[outcome] : `signup.${outcome}`)
  const label = t(productPath ? 'product.fullDetails' : 'site.home')
  const buttons = [{ label, style: 'primary', to: productPath ?? '/' }]
  const sections = [
    {
      id: 'outcome',
      type: 'hero',
      frame: { scheme: 'light', spacing: 'large', anchor: null },
      data: { heading: title, text, buttons },
    },
  ]
  return {
    ...describePage({ title, path: '/signup', noindex: true }),
    title,
    trail: [],
    sections,
    opensWithHero: true,
  }
}
