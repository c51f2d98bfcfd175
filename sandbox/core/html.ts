const ENTITIES: Record<string, string> = {
  '&': '&amp;',
  '<': '&lt;',
  '>': '&gt;',
  '"': '&quot;',
  "'": '&#39;',
}

/** Text that is already HTML. */
export class Markup {
  constructor(readonly text: string) {}
}

type Slot = Markup | string | number | false | null | undefined | Slot[]

export function escapeHtml(text: string): string {
  return text.replace(/[&<>"']/g, (character) => ENTITIES[character]!)
}

function render(slot: Slot): string {
  if (Array.isArray(slot)) return slot.map(render).join('')
  if (slot instanceof Markup) return slot.text
  if (slot == null || slot === false) return ''
  return escapeHtml(String(slot))
}

/** A template that escapes every value but other templates. */
export function html(parts: TemplateStringsArray, ...slots: Slot[]): Markup {
  return new Markup(parts.map((part, index) => part + render(slots[index])).join(''))
}
