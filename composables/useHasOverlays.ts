import type { InjectionKey } from 'vue'

const KEY: InjectionKey<boolean> = Symbol('overlays')

export function provideHasOverlays(hasOverlays: boolean): void {
  provide(KEY, hasOverlays)
}

/** Whether `app.vue` shows the overlays, so that a frame inside it need not. */
export function useHasOverlays(): boolean {
  return inject(KEY, false)
}
