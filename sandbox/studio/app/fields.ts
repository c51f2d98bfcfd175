import { h } from 'vue'
import type { VNode } from 'vue'
import { flattenNode } from '../../datocms/records/dast'
import { fieldPath, toList } from '../../datocms/records/field-values'
import { relatedId } from '../../datocms/types'
import type { Dast, DastNode, Entity, Field } from '../../datocms/types'
import { button, hint, typedText } from './controls'
import type { Binding } from './controls'
import { editor, holderOf, updateSlugs } from './editor'
import { Fold } from './folds'
import { plainInput } from './inputs'
import { addMenu, blockOptions, editableList } from './lists'
import { configureField, fieldExtension } from './plugin-fields'
import { fieldsOf, itemType, project, titleOf } from './project'
import { blankBlock } from './values'
import type { FormBlock, FormValues } from './values'

const TEXT_NODE_OPTIONS = ['Paragraph', 'Heading'].map((label) => ({ value: label, label }))

function blockName(block: FormBlock): string {
  const { name } = itemType(block.itemTypeId).attributes
  const title = titleOf(block.itemTypeId, block)
  return title ? `${name} – ${title}` : name
}

function blockForm(block: FormBlock, path: string): VNode {
  return h(
    Fold,
    { 'data-path': path, 'startsOpen': !block.itemId },
    {
      title: () => blockName(block),
      default: () => fieldList(block.itemTypeId, block, `${path}.`),
    },
  )
}

function addMenuAttributes({ field, path }: Binding): object {
  return { 'id': path, 'aria-label': `Add to ${field.attributes.label}` }
}

function blocksInput(binding: Binding): VNode[] {
  const { field, path, set } = binding
  const blocks = toList<FormBlock>(binding.value)
  const options = blockOptions(field.attributes.validators.rich_text_blocks)
  return [
    editableList({
      entries: blocks,
      set,
      nameOf: blockName,
      render: (block, index) => blockForm(block, `${path}.${index}`),
    }),
    addMenu(addMenuAttributes(binding), options, (typeId) => set([...blocks, blankBlock(typeId)])),
  ]
}

/** `choice` is one of the text node options, or the id of a block. */
function newNode(choice: string): DastNode {
  const children = [{ type: 'span', value: '' }]
  if (choice === 'Paragraph') return { type: 'paragraph', children }
  if (choice === 'Heading') return { type: 'heading', level: 2, children }
  return { type: 'block', item: blankBlock(choice) }
}

function nodeName(node: DastNode, index: number): string {
  return `${node.type} ${index + 1}`
}

function spanInput(span: DastNode, label: string, className: string): VNode {
  function onInput(event: Event): void {
    span.value = typedText(event)
  }
  return h('textarea', { 'aria-label': label, 'class': className, 'value': span.value, onInput })
}

/** Adds an inline block to the end of a paragraph, with room for more text after it. */
function inlineBlockMenu(field: Field, paragraph: DastNode, name: string): VNode | null {
  const options = blockOptions(field.attributes.validators.structured_text_inline_blocks)
  if (!options.length) return null
  return addMenu({ 'aria-label': `Add inside ${name}` }, options, (typeId) => {
    const inlineBlock = { type: 'inlineBlock', item: blankBlock(typeId) }
    paragraph.children?.push(inlineBlock, { type: 'span', value: '' })
  })
}

/** Each run of text is edited in place, so marks and links, which the studio cannot edit, stay. */
function nodeInput({ field, path }: Binding, node: DastNode, index: number): VNode {
  const nodePath = `${path}.${index}`
  if (node.type === 'block') return blockForm(node.item as FormBlock, nodePath)

  const name = nodeName(node, index)
  const controls: (VNode | null)[] = []
  for (const part of flattenNode(node)) {
    if (part.type === 'span') controls.push(spanInput(part, name, node.type))
    if (part.type === 'inlineBlock') controls.push(blockForm(part.item as FormBlock, nodePath))
  }
  if (node.type === 'paragraph') controls.push(inlineBlockMenu(field, node, name))
  if (!controls.length) controls.push(hint(`A ${node.type} node, which is kept as it is.`))
  return h('div', controls)
}

function structuredTextInput(binding: Binding): VNode[] {
  const nodes = (binding.value as Dast | null)?.document.children ?? []
  function setNodes(children: DastNode[]): void {
    binding.set(children.length ? { schema: 'dast', document: { type: 'root', children } } : null)
  }
  const blocks = blockOptions(binding.field.attributes.validators.structured_text_blocks)
  return [
    editableList({
      entries: nodes,
      set: setNodes,
      nameOf: nodeName,
      render: (node, index) => nodeInput(binding, node, index),
    }),
    addMenu(addMenuAttributes(binding), [...TEXT_NODE_OPTIONS, ...blocks], (choice) =>
      setNodes([...nodes, newNode(choice)]),
    ),
  ]
}

function fieldInput(binding: Binding): VNode | VNode[] {
  const { field } = binding
  const { label, appearance, field_type: type } = field.attributes
  if (project.plugins.some((plugin) => plugin.id === appearance.editor)) {
    const attributes = { 'class': 'quiet', 'aria-label': `Settings of ${label}` }
    return [
      button('Settings', () => configureField(field), attributes),
      fieldExtension({ ...appearance, id: appearance.editor }, binding),
    ]
  }
  if (type === 'rich_text') return blocksInput(binding)
  if (type === 'structured_text') return structuredTextInput(binding)
  return plainInput(binding)
}

function bind(field: Field, values: FormValues, prefix: string): Binding {
  const { holder, key } = holderOf(field, values)
  function set(value: unknown): void {
    updateSlugs(field, holder[key], value)
    holder[key] = value
  }
  const locale = field.attributes.localized ? editor.locale : undefined
  return { field, path: fieldPath(prefix, field, locale), value: holder[key], set }
}

function fieldRow(field: Field, values: FormValues, prefix: string): VNode {
  const { label, hint: hintText, appearance, validators } = field.attributes
  const binding = bind(field, values, prefix)
  return h('div', { 'key': binding.path, 'class': 'field', 'data-path': binding.path }, [
    h('label', { for: binding.path, class: { required: validators.required } }, label),
    ...toList<VNode>(fieldInput(binding)),
    appearance.addons.map((addon) => fieldExtension(addon, binding)),
    hintText ? hint(hintText) : null,
  ])
}

function fieldsetFold({ id, attributes }: Entity, rows: () => VNode[]): VNode {
  return h(
    Fold,
    { key: id, class: 'fieldset', startsOpen: !attributes.start_collapsed },
    { title: () => String(attributes.title), default: rows },
  )
}

/** The form of a record or a block, from its model. A fieldset stands where its first field is. */
export function fieldList(typeId: string, values: FormValues, prefix = ''): VNode[] {
  const fields = fieldsOf(typeId)
  const rowOf = (field: Field): VNode => fieldRow(field, values, prefix)
  return fields.flatMap((field) => {
    const fieldset = project.fieldsets.find(({ id }) => id === relatedId(field, 'fieldset'))
    if (!fieldset) return rowOf(field)
    const members = fields.filter((other) => relatedId(other, 'fieldset') === fieldset.id)
    return field === members[0] ? fieldsetFold(fieldset, () => members.map(rowOf)) : []
  })
}
