let isLeaving = false

/** The browser has begun to load another document. */
export function noteLeaving(): void {
  isLeaving = true
}

export function forgetLeaving(): void {
  isLeaving = false
}

/** Has the browser load an address in place of this document, even if it is the one shown. */
export function leaveFor(address: string): void {
  noteLeaving()
  if (new URL(address, location.href).href === location.href) location.reload()
  else location.assign(address)
}

/** Stops a document that is still on its way, which would take the tab from a later action. */
export function stopLeaving(): void {
  if (isLeaving) window.stop()
  forgetLeaving()
}
