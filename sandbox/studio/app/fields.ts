import { defineComponent, h, ref } from 'vue'
import type { VNode, VNodeChild } from 'vue'
import type { Dast, DastNode, Entity, Field } from '../../datocms/types'
import { editor, followTitle } from './editor'
import { plainInput, select } from './inputs'
import type { Slot } from './inputs'
import { configureField, fieldExtension } from './plugin-host'
import { fieldsOf, itemType, project, titleOf } from './project'
import { blankBlock } from './values'
import type { FormBlock, FormValues } from './values'

/** Draws its content only while it is open, since each plugin field in it is a frame. */
const Fold = defineComponent({
  props: { startsOpen: Boolean },
  setup(props, { slots }) {
    const isOpen = ref(props.startsOpen)
    return () =>
      h(
        'details',
        {
          open: props.startsOpen,
          onToggle: ({ target }: Event) => (isOpen.value = (target as HTMLDetailsElement).open),
        },
        [h('summary', slots.title!()), isOpen.value && slots.default!()],
      )
  },
})

const keys = new WeakMap<object, number>()
let keyCount = 0

function entry<T extends object>(
  list: T[],
  index: number,
  name: string,
  set: (list: T[]) => void,
  content: VNodeChild,
): VNode {
  const item = list[index]!
  const action = (label: string, text: string, next: T[] | false): VNode =>
    h(
      'button',
      {
        'type': 'button',
        'aria-label': `${label}: ${name}`,
        'disabled': !next,
        'onClick': () => next && set(next),
      },
      text,
    )
  const swapped = (at: number): T[] | false =>
    at >= 0 && at + 1 < list.length && list.toSpliced(at, 2, list[at + 1]!, list[at]!)
  const key =
    (item as Partial<FormBlock>).itemId ?? keys.get(item) ?? keys.set(item, ++keyCount).get(item)
  return h('li', { key }, [
    content,
    h('div', { class: 'tools' }, [
      action('Move up', '↑', swapped(index - 1)),
      action('Move down', '↓', swapped(index)),
      action('Remove', '✕', list.toSpliced(index, 1)),
    ]),
  ])
}

const nameOf = (block: FormBlock): string =>
  [itemType(block.itemTypeId).attributes.name, titleOf(block.itemTypeId, block)]
    .filter(Boolean)
    .join(' – ')

function blockForm(block: FormBlock, path: string): VNode {
  return h(
    Fold,
    { 'data-path': path, 'startsOpen': !block.itemId },
    { title: () => nameOf(block), default: () => fieldList(block.itemTypeId, block, `${path}.`) },
  )
}

function adder(
  { field, path }: Slot,
  rule: Record<string, unknown> | undefined,
  more: string[],
  add: (choice: string) => void,
): VNode {
  const blocks = ((rule?.item_types as string[]) ?? [])
    .map((id) => ({ value: id, label: itemType(id).attributes.name }))
    .sort((a, b) => a.label.localeCompare(b.label))
  const reset = (event: Event): string => ((event.target as HTMLSelectElement).value = '')
  const control = select(
    { 'id': path, 'aria-label': `Add to ${field.attributes.label}` },
    null,
    [...more.map((label) => ({ value: label, label })), ...blocks],
    (choice) => choice && add(choice),
    'Add…',
  )
  return h('div', { onChange: reset }, [control])
}

function blockList(slot: Slot): VNode[] {
  const blocks = (slot.value as FormBlock[]) ?? []
  return [
    h(
      'ol',
      blocks.map((block, index) =>
        entry(blocks, index, nameOf(block), slot.set, blockForm(block, `${slot.path}.${index}`)),
      ),
    ),
    adder(slot, slot.field.attributes.validators.rich_text_blocks, [], (typeId) =>
      slot.set([...blocks, blankBlock(typeId)]),
    ),
  ]
}

const spansOf = (node: DastNode): DastNode[] =>
  node.type === 'span' ? [node] : (node.children?.flatMap(spansOf) ?? [])

/** Each run of text is edited in place, so marks, links and all that the studio cannot edit stay as they are. */
function structuredText(slot: Slot): VNode[] {
  const nodes = (slot.value as Dast | null)?.document.children ?? []
  const set = (children: DastNode[]): void =>
    slot.set(children.length ? { schema: 'dast', document: { type: 'root', children } } : null)
  function content(node: DastNode, index: number): VNode {
    if (node.type === 'block') return blockForm(node.item as FormBlock, `${slot.path}.${index}`)
    const runs = spansOf(node).map((span) =>
      h('textarea', {
        'aria-label': `${node.type} ${index + 1}`,
        'class': node.type,
        'value': span.value,
        'onInput': ({ target }: Event) => (span.value = (target as HTMLInputElement).value),
      }),
    )
    return h(
      'div',
      runs.length
        ? runs
        : [h('p', { class: 'hint' }, `A ${node.type} node, which is kept as it is.`)],
    )
  }
  const blank = (choice: string): DastNode =>
    ({
      Paragraph: { type: 'paragraph', children: [{ type: 'span', value: '' }] },
      Heading: { type: 'heading', level: 2, children: [{ type: 'span', value: '' }] },
    })[choice] ?? { type: 'block', item: blankBlock(choice) }
  return [
    h(
      'ol',
      nodes.map((node, index) =>
        entry(nodes, index, `${node.type} ${index + 1}`, set, content(node, index)),
      ),
    ),
    adder(
      slot,
      slot.field.attributes.validators.structured_text_blocks,
      ['Paragraph', 'Heading'],
      (choice) => set([...nodes, blank(choice)]),
    ),
  ]
}

function fieldRow(field: Field, values: FormValues, prefix: string): VNode {
  const {
    api_key: key,
    label,
    hint,
    localized,
    field_type: type,
    appearance,
    validators,
  } = field.attributes
  const [owner, name] = localized ? [values[key] as FormValues, editor.locale] : [values, key]
  function set(value: unknown): void {
    followTitle(field, owner[name], value)
    owner[name] = value
  }
  const slot: Slot = {
    field,
    path: `${prefix}${key}${localized ? `.${name}` : ''}`,
    value: owner[name],
    set,
  }
  const isPlugin = project.plugins.some(({ id }) => id === appearance.editor)
  return h('div', { 'key': slot.path, 'class': 'field', 'data-path': slot.path }, [
    h('label', { for: slot.path, class: { required: validators.required } }, label),
    isPlugin &&
      h(
        'button',
        {
          'type': 'button',
          'class': 'quiet',
          'aria-label': `Settings of ${label}`,
          'onClick': () => configureField(field),
        },
        'Settings',
      ),
    isPlugin
      ? fieldExtension(
          appearance.editor,
          appearance.field_extension,
          appearance.parameters,
          field,
          slot.path,
        )
      : type === 'rich_text'
        ? blockList(slot)
        : type === 'structured_text'
          ? structuredText(slot)
          : plainInput(slot),
    appearance.addons.map((addon) =>
      fieldExtension(addon.id, addon.field_extension, addon.parameters, field, slot.path),
    ),
    hint && h('p', { class: 'hint' }, hint),
  ])
}

/** The form of a record or a block, derived from its model. */
export function fieldList(typeId: string, values: FormValues, prefix = ''): VNode[] {
  const fieldsetOf = (field: Field): string | undefined =>
    (field.relationships.fieldset?.data as Entity | null)?.id
  return fieldsOf(typeId).flatMap((field, index, fields) => {
    const fieldset = project.fieldsets.find(({ id }) => id === fieldsetOf(field))
    if (!fieldset) return fieldRow(field, values, prefix)
    if (fields.findIndex((other) => fieldsetOf(other) === fieldset.id) < index) return []
    const rows = (): VNode[] =>
      fields
        .filter((other) => fieldsetOf(other) === fieldset.id)
        .map((other) => fieldRow(other, values, prefix))
    return h(
      Fold,
      { key: fieldset.id, class: 'fieldset', startsOpen: !fieldset.attributes.start_collapsed },
      { title: () => String(fieldset.attributes.title), default: rows },
    )
  })
}
