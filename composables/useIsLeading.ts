import type { InjectionKey, Ref } from 'vue'

const KEY: InjectionKey<Readonly<Ref<boolean>>> = Symbol('leading')

export function provideIsLeading(isLeading: Readonly<Ref<boolean>>): void {
  provide(KEY, isLeading)
}

/**
 * Whether this is inside the section that opens the page: its pictures load first, and its hero
 * holds the main heading.
 */
export function useIsLeading(): Readonly<Ref<boolean>> {
  return inject(KEY, ref(false))
}
