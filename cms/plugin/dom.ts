import type { RenderModalCtx } from 'datocms-plugin-sdk'

type Child = Node | string | false | null | undefined

export function el<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  properties: Partial<HTMLElementTagNameMap[Tag]>,
  ...children: Child[]
): HTMLElementTagNameMap[Tag] {
  const element = Object.assign(document.createElement(tag), properties)
  element.append(...(children.filter((child) => !!child) as (Node | string)[]))
  return element
}

export const button = (
  label: string,
  onclick: () => unknown,
  ariaLabel = label,
): HTMLButtonElement => el('button', { type: 'button', onclick, ariaLabel }, label)

/** Fills the frame, in the project's own colours. */
export function show(
  ctx: Pick<RenderModalCtx, 'theme' | 'bodyPadding' | 'startAutoResizer'>,
  ...children: Child[]
): void {
  document.documentElement.style.setProperty('--accent', ctx.theme.accentColor)
  const canvas = el('div', {}, ...children)
  canvas.style.padding = ctx.bodyPadding.map((pixels) => `${pixels}px`).join(' ')
  document.body.replaceChildren(canvas)
  ctx.startAutoResizer()
}

export function valueAt(values: unknown, path: string): unknown {
  return path
    .split('.')
    .reduce((inner, key) => (inner as Record<string, unknown> | undefined)?.[key], values)
}
