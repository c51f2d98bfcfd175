import type { InjectionKey, Ref } from 'vue'

export const CART_FORM_ID: InjectionKey<Ref<string | undefined>> = Symbol('cart form id')

/**
 * The `form` attribute for a control in the cart. Without scripts, the cart page's controls all
 * belong to one form, so that every button, Checkout too, sends whatever was typed. With scripts it
 * is undefined, and each belongs to the `<CartForm>` around it.
 */
export function useCartFormId(): Readonly<Ref<string | undefined>> {
  return inject(CART_FORM_ID, ref(undefined))
}
