import { getCurrentInstance } from 'vue'
import type { Component } from 'vue'

/**
 * The element that the server rendered for the component being set up, or null when it is not
 * hydrating. It relies on Vue setting `vnode.el` before `setup` during hydration only.
 */
export function serverRenderedElement(): Element | null {
  const node = getCurrentInstance()?.vnode.el
  return node?.nodeType === 1 ? (node as Element) : null
}

/** Loads an async component now, so that its first render is not one frame of nothing. */
export async function resolveAhead(component: Component): Promise<void> {
  await (component as { __asyncLoader?: () => Promise<unknown> }).__asyncLoader?.()
}
