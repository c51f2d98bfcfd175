import * as v from 'valibot'
import type { PageView } from '#vetrina/shared/content'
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

/** What a browser without scripts sees after the form. */
export async function signupView(): Promise<PageView> {
  const outcome = signupFlash.take() ?? redirect('/', 302)
  const title = t(outcome === 'done' ? 'signup.thanks' : 'signup.sorry')
  const buttons = [{ label: t('site.home'), style: 'primary', to: '/' }]
  const sections = [
    {
      id: 'outcome',
      type: 'hero',
      frame: { scheme: 'light', spacing: 'large', anchor: null },
      data: { heading: title, text: t(`signup.${outcome}`), buttons },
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
