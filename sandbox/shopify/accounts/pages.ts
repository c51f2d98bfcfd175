import type { H3Event } from 'h3'
import { html } from '../../core/html'
import { sandboxPage } from '../../core/page'
import { REGULAR_EMAIL } from './regular'

export function emailPage(event: H3Event): string {
  const body = html`<form method="post">
      <label>Email <input type="email" name="email" autocomplete="email" required /></label>
      <button>Continue</button>
    </form>
    <p>Any address works. The fictional ${REGULAR_EMAIL} has orders and store credit.</p>`
  return sandboxPage(event, 'Sign in', body)
}

/** The sandbox sends no email, so the page shows the code that it asks for. */
export function codePage(
  event: H3Event,
  { email, code, wasWrong }: { email: string; code: string; wasWrong: boolean },
): string {
  const alert = wasWrong ? html`<p role="alert">That code is not right.</p>` : null
  const input = html`<input
    name="code"
    inputmode="numeric"
    autocomplete="one-time-code"
    required
  />`
  const body = html`<p>
      Shopify would email it to ${email}. Your code is <strong>${code}</strong>.
    </p>
    ${alert}
    <form method="post">
      <input type="hidden" name="email" value="${email}" />
      <label>Code ${input}</label>
      <button>Sign in</button>
    </form>`
  return sandboxPage(event, 'Enter the code', body)
}

export function invalidRequestPage(
  event: H3Event,
  kind: 'sign-in' | 'sign-out',
  reason: string,
): string {
  const body = html`<p role="alert">${reason}</p>`
  return sandboxPage(event, `This ${kind} request is not valid`, body, 400)
}
