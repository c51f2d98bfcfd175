import { getCurrentInstance } from 'vue'

/**
 * The element that the server rendered for the component being set up, or null when it is not
 * hydrating. It relies on Vue setting `vnode.el` before `setup` during hydration only.
 */
export function serverRenderedElement(): Element | null {
  const node = getCurrentInstance()?.vnode.el
  return node?.nodeType === 1 ? (node as Element) : null
}
