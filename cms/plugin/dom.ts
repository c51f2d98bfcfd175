import type { RenderModalCtx } from 'datocms-plugin-sdk'

type Child = Node | string

export function element<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  properties: Partial<HTMLElementTagNameMap[Tag]>,
  ...children: Child[]
): HTMLElementTagNameMap[Tag] {
  const created = document.createElement(tag)
  Object.assign(created, properties)
  created.append(...children)
  return created
}

export function button(
  label: string,
  onclick: () => unknown,
  ariaLabel = label,
): HTMLButtonElement {
  return element('button', { type: 'button', onclick, ariaLabel }, label)
}

/** Fills the frame. */
export function show(
  ctx: Pick<RenderModalCtx, 'bodyPadding' | 'startAutoResizer'>,
  ...children: Child[]
): void {
  const canvas = element('div', {}, ...children)
  canvas.style.padding = ctx.bodyPadding.map((pixels) => `${pixels}px`).join(' ')
  document.body.replaceChildren(canvas)
  ctx.startAutoResizer()
}

/** The form's value at a path such as `sections.en.0.collection`. */
export function valueAt(formValues: unknown, path: string): unknown {
  let value = formValues
  for (const key of path.split('.')) value = (value as Record<string, unknown> | undefined)?.[key]
  return value
}
