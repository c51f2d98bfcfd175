import { h } from 'vue'
import type { VNode } from 'vue'
import { getOrCreate } from '../../core/maps'
import { typeIdsIn } from '../../datocms/records/field-values'
import type { Rule } from '../../datocms/types'
import { button, select } from './controls'
import type { Option } from './controls'
import { itemType } from './project'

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

/** The blocks that a validator allows, by name. */
export function blockOptions(rule: Rule | undefined): Option[] {
  const options = typeIdsIn(rule).map((id) => ({ value: id, label: itemType(id).attributes.name }))
  return options.sort((left, right) => left.label.localeCompare(right.label))
}

/** A menu that adds what is chosen, and then shows its prompt again. */
export function addMenu(
  attributes: object,
  options: Option[],
  add: (choice: string) => void,
): VNode {
  function onChoose(choice: string | null): void {
    if (choice) add(choice)
  }
  function reset(event: Event): void {
    const menu = event.target as HTMLSelectElement
    menu.value = ''
  }
  const menu = select({ attributes, value: null, options, onChoose, emptyLabel: 'Add…' })
  return h('div', { onChange: reset }, [menu])
}
