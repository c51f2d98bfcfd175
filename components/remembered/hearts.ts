import { shallowRef, watch } from 'vue'
import type { PhraseKey } from '#vetrina-dictionary'
import { isProductNumber, MAX_WISHLIST, WISHLIST_KEY } from '#vetrina/shared/remembered'
import { storedList } from './stored-list'
import type { StoredList } from './stored-list'

// Most hearts stand in HTML that never hydrates, so their state is set on the elements themselves.

const WARNING_MS = 8000

/** The product that a heart in this tab removed last. */
export const lastRemoved = shallowRef<{ number: string }>()

export function wishlist(): StoredList {
  return storedList(WISHLIST_KEY, MAX_WISHLIST)
}

function markHearts(): void {
  const saved = wishlist().numbers.value
  for (const heart of document.querySelectorAll<HTMLElement>('[data-wishlist]')) {
    heart.setAttribute('aria-pressed', String(saved.includes(heart.dataset.wishlist ?? '')))
  }
}

let isMarking = false

/** From now on every heart shows whether its product is saved, on later pages too. */
export function keepHeartsMarked(): void {
  if (isMarking) return
  isMarking = true
  watch(wishlist().numbers, markHearts, { immediate: true })
  const changes = { subtree: true, childList: true, attributeFilter: ['data-wishlist'] }
  new MutationObserver(markHearts).observe(document.body, changes)
}

function warn(message: string, near: Element): void {
  document.getElementById('wishlist-warning')?.remove()
  const warning = document.createElement('p')
  warning.id = 'wishlist-warning'
  warning.setAttribute('role', 'alert')
  warning.dataset.scheme = 'dark'
  warning.className = 'fixed inset-x-2 top-2 z-50 mx-auto max-w-xl rounded px-4 py-3 text-sm'
  warning.textContent = message
  // What lies outside an open dialog is neither seen nor read out.
  const host = near.closest('dialog') ?? document.body
  host.append(warning)
  setTimeout(() => warning.remove(), WARNING_MS)
}

export function pressHeart(heart: HTMLElement, t: (key: PhraseKey) => string): void {
  keepHeartsMarked()
  const number = heart.dataset.wishlist
  if (!isProductNumber(number)) return

  const { numbers, change } = wishlist()
  if (numbers.value.includes(number)) {
    lastRemoved.value = { number }
    change((saved) => saved.filter((other) => other !== number))
    return
  }
  if (numbers.value.length >= MAX_WISHLIST) return warn(t('wishlist.full'), heart)

  const isStored = change((saved) => [...new Set([number, ...saved])])
  if (!isStored) warn(t('wishlist.notStored'), heart)
}
