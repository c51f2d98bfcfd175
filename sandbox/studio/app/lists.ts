import { h } from 'vue'
import type { VNode } from 'vue'
import { getOrCreate } from '../../core/maps'
import { button } from './controls'

interface EditableList<Entry> {
  entries: Entry[]
  set: (entries: Entry[]) => void
  nameOf: (entry: Entry, index: number) => string
  render: (entry: Entry, index: number) => VNode
}

const keys = new WeakMap<object, symbol>()

/** An entry is known by its identity, since a new block gets its id only when it is saved. */
function keyOf(entry: object): symbol {
  return getOrCreate(keys, entry, () => Symbol('entry'))
}

/** A list whose entries can be moved and removed. */
export function editableList<Entry extends object>(list: EditableList<Entry>): VNode {
  const { entries, set } = list
  const rows = entries.map((entry, index) => {
    const others = entries.toSpliced(index, 1)
    const moveTo = (target: number): void => set(others.toSpliced(target, 0, entry))
    const name = list.nameOf(entry, index)
    const tools = [
      button('↑', () => moveTo(index - 1), {
        'aria-label': `Move up: ${name}`,
        'disabled': index === 0,
      }),
      button('↓', () => moveTo(index + 1), {
        'aria-label': `Move down: ${name}`,
        'disabled': index === entries.length - 1,
      }),
      button('✕', () => set(others), { 'aria-label': `Remove: ${name}` }),
    ]
    const content = list.render(entry, index)
    return h('li', { key: keyOf(entry) }, [content, h('div', { class: 'tools' }, tools)])
  })
  return h('ol', rows)
}
