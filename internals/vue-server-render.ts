import type { ComponentInternalInstance, VNode } from 'vue'

/** The renderer pushes text, lists of its own output, and promises of either. */
async function flatten(part: unknown): Promise<string> {
  const settled = await part
  if (!Array.isArray(settled)) return String(settled)
  const pieces = await Promise.all(settled.map(flatten))
  return pieces.join('')
}

/**
 * Renders a node to HTML apart from its page, with all that `parent` provides. Vue's server
 * renderer has no error boundary, so this is how a failure is kept from the page. It relies on
 * `ssrRenderVNode`, which Vue exports for compiled templates and does not document.
 */
export async function renderApart(
  vnode: VNode,
  parent: ComponentInternalInstance,
): Promise<string> {
  const { ssrRenderVNode } = await import('vue/server-renderer')
  const parts: unknown[] = []
  ssrRenderVNode((part) => parts.push(part), vnode, parent)
  return flatten(parts)
}
