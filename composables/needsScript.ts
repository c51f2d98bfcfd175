import type { InjectionKey } from 'vue'

const KEY: InjectionKey<() => void> = Symbol('needs script')

/** While the server renders, hears whether something inside the caller must be hydrated. */
export function provideScriptNeed(): { isNeeded: boolean } {
  const need = { isNeeded: false }
  provide(KEY, () => {
    need.isNeeded = true
  })
  return need
}

/** Has the block around the caller hydrated, even if its model says `interactive: false`. */
export function needsScript(): void {
  if (import.meta.server) inject(KEY, undefined)?.()
}
