import type { InjectionKey } from 'vue'

/** The id that a `<CartForm>` takes from the component around it. */
export const INHERITED_FORM_ID: InjectionKey<string> = Symbol('form id')

/** The `form` attribute that makes a field anywhere in the buy box part of its add form. */
export function useAddFormId(): string {
  return 'add-to-cart'
}
