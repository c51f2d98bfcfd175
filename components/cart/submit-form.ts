import type { CartChange, LinePreview } from '#vetrina/shared/cart'
import { changesInForm, normalizeLineBreaks } from '#vetrina/shared/cart-forms'
import type { Fields, RawChange } from '#vetrina/shared/cart-forms'
import { isUnconfirmed } from '#vetrina/shared/cart-state'
import type { useCartStore } from '../../stores/cart'

type CartStore = ReturnType<typeof useCartStore>

const CODE_INPUTS = '[name=code], [name=discountCode], [name=giftCardCode]'

/** As a plain post would send them: the pressed button too, and of a file only its name. */
function fieldsOf(form: HTMLFormElement, submitter?: HTMLElement | null): Fields {
  const fields: Fields = {}
  new FormData(form).forEach((value, name) => {
    fields[name] = typeof value === 'string' ? normalizeLineBreaks(value) : value.name
  })
  const button = submitter as HTMLButtonElement | null | undefined
  if (button?.name) fields[button.name] = button.value
  return fields
}

/** The server checks it. The quantity must be a number here already, for the optimistic lines. */
function toChange(raw: RawChange): CartChange {
  const change = 'quantity' in raw ? { ...raw, quantity: Number(raw.quantity) } : raw
  return change as CartChange
}

export function changesOf(
  store: CartStore,
  form: HTMLFormElement,
  submitter?: HTMLElement | null,
): CartChange[] {
  const shown = store.cart && { ...store.cart, lines: store.lines }
  return changesInForm(fieldsOf(form, submitter), shown).map(toChange)
}

/** Sends a form's changes. A typed code stays in its input until it is applied or refused. */
export async function sendChanges(
  store: CartStore,
  form: HTMLFormElement,
  changes: CartChange[],
): Promise<void> {
  const preview: LinePreview | undefined = form.dataset.preview
    ? JSON.parse(form.dataset.preview)
    : undefined
  const input = form.querySelector<HTMLInputElement>(CODE_INPUTS)
  const typed = input?.value

  await Promise.all(changes.map((change) => store.change(change, preview)))

  const wasAnswered = !store.isUnreachable && !store.notices.some(isUnconfirmed)
  if (input && input.value === typed && wasAnswered) form.reset()
}
