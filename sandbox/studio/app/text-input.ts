import { h } from 'vue'
import type { VNode } from 'vue'
import { flattenNode } from '../../datocms/records/dast'
import { linkRule, typeIdsIn } from '../../datocms/records/field-values'
import type { Dast, DastNode, Field } from '../../datocms/types'
import { addButton, blockOptions } from './block-picker'
import { button, hint, select, typedText } from './controls'
import type { Binding } from './controls'
import { recordOptions } from './link-inputs'
import { editableList } from './lists'
import { showProblem } from './messages'
import { openModal } from './modal'
import { blankBlock } from './values'
import type { FormBlock } from './values'

type BlockForm = (block: FormBlock, path: string) => VNode

/** The run of text that last had the cursor. Its box keeps the selection after losing focus. */
let cursor: { span: DastNode; box: HTMLTextAreaElement } | undefined

/** Whether the field's editor offers a kind of node or a mark. Without a list it offers all. */
function offers({ attributes }: Field, list: 'nodes' | 'marks', name: string): boolean {
  const offered = (attributes.appearance.parameters as Record<string, unknown>)[list]
  return !Array.isArray(offered) || offered.includes(name)
}

/** `choice` is `Paragraph`, `Heading`, or the id of a block. */
function newNode(choice: string): DastNode {
  const children = [{ type: 'span', value: '' }]
  if (choice === 'Paragraph') return { type: 'paragraph', children }
  if (choice === 'Heading') return { type: 'heading', level: 2, children }
  return { type: 'block', item: blankBlock(choice) }
}

function nodeName(node: DastNode, index: number): string {
  return `${node.type} ${index + 1}`
}

function isLink({ type }: DastNode): boolean {
  return type === 'link' || type === 'itemLink'
}

function parentOf(top: DastNode, child: DastNode): DastNode | undefined {
  return flattenNode(top).find(({ children }) => children?.includes(child))
}

function replaceNode(top: DastNode, node: DastNode, replacements: DastNode[]): void {
  const siblings = parentOf(top, node)?.children
  siblings?.splice(siblings.indexOf(node), 1, ...replacements)
}

/** Puts what `change` makes of the selected words in their place. */
async function changeSelection(
  top: DastNode,
  change: (words: DastNode, parent: DastNode) => DastNode | Promise<DastNode | undefined>,
): Promise<void> {
  const parent = cursor && parentOf(top, cursor.span)
  if (!cursor || !parent || cursor.box.selectionStart === cursor.box.selectionEnd) {
    return showProblem('First select some words here.')
  }
  const { span, box } = cursor
  const { value, selectionStart: start, selectionEnd: end } = box
  const changed = await change({ ...span, value: value.slice(start, end) }, parent)
  if (!changed) return

  const before = { ...span, value: value.slice(0, start) }
  const after = { ...span, value: value.slice(end) }
  // A link at the end of a line is followed by room for more text.
  const needsRoom = isLink(changed) && parent.children?.at(-1) === span
  const parts = [changed]
  if (before.value) parts.unshift(before)
  if (after.value || needsRoom) parts.push(after)
  replaceNode(top, span, parts)
}

function toggleMark(words: DastNode, mark: string): DastNode {
  const marks = (words.marks as string[] | undefined) ?? []
  const others = marks.filter((other) => other !== mark)
  return { ...words, marks: marks.includes(mark) ? others : [...others, mark] }
}

/** Asks where the words lead: to an address, or to a record that the field may link to. */
async function linkAround(field: Field, words: DastNode): Promise<DastNode | undefined> {
  const options = recordOptions(typeIdsIn(linkRule(field)))
  const target = await openModal(`Link “${words.value}”`, (close) => {
    function onSubmit(event: Event): void {
      event.preventDefault()
      const url = new FormData(event.target as HTMLFormElement).get('url')
      close({ type: 'link', url: String(url).trim() })
    }
    const onChoose = (item: string | null): void => close(item && { type: 'itemLink', item })
    return [
      h('form', { class: 'row', onSubmit }, [
        h('label', ['To an address ', h('input', { name: 'url', required: true })]),
        h('button', { class: 'primary' }, 'Add link'),
      ]),
      h('label', { class: 'field' }, [
        'Or to a record',
        select({ attributes: {}, value: null, options, onChoose }),
      ]),
    ]
  })
  return target ? { ...(target as DastNode), children: [words] } : undefined
}

function textTools(field: Field, top: DastNode, name: string): VNode {
  async function link(words: DastNode, parent: DastNode): Promise<DastNode | undefined> {
    if (!isLink(parent)) return linkAround(field, words)
    showProblem('These words are a link already.')
  }
  const tool = (label: string, change: Parameters<typeof changeSelection>[1]): VNode =>
    button(label, () => changeSelection(top, change), { 'aria-label': `${label} in ${name}` })
  return h('div', { class: 'text-tools' }, [
    offers(field, 'marks', 'strong') ? tool('Bold', (words) => toggleMark(words, 'strong')) : null,
    offers(field, 'marks', 'emphasis')
      ? tool('Italic', (words) => toggleMark(words, 'emphasis'))
      : null,
    offers(field, 'nodes', 'link') ? tool('Link', link) : null,
  ])
}

function spanInput(span: DastNode, label: string, className: string): VNode {
  return h('textarea', {
    'aria-label': label,
    'class': [className, span.marks],
    'value': span.value,
    'onInput'(event: Event) {
      span.value = typedText(event)
    },
    'onFocus'(event: Event) {
      cursor = { span, box: event.target as HTMLTextAreaElement }
    },
  })
}

function linkCaption(field: Field, top: DastNode, link: DastNode): VNode {
  const records = link.item ? recordOptions(typeIdsIn(linkRule(field))) : []
  const target = link.url ?? records.find(({ value }) => value === link.item)?.label ?? 'a record'
  const remove = (): void => replaceNode(top, link, link.children ?? [])
  return h('div', { class: 'text-tools' }, [
    h('small', `Link to ${target}:`),
    button('Remove link', remove, { 'aria-label': `Remove the link to ${target}` }),
  ])
}

/** Adds an inline block to the end of a paragraph, with room for more text after it. */
function inlineBlockMenu(field: Field, paragraph: DastNode, name: string): VNode | null {
  const options = blockOptions(field.attributes.validators.structured_text_inline_blocks)
  if (!options.length) return null
  return addButton({ label: `Add inside ${name}` }, options, (typeId) => {
    const inlineBlock = { type: 'inlineBlock', item: blankBlock(typeId) }
    paragraph.children?.push(inlineBlock, { type: 'span', value: '' })
  })
}

/** Each run of text has a box of its own, so whatever the studio cannot edit stays as it is. */
function nodeInput(binding: Binding, node: DastNode, index: number, blockForm: BlockForm): VNode {
  const { field } = binding
  const path = `${binding.path}.${index}`
  if (node.type === 'block') return blockForm(node.item as FormBlock, path)

  const name = nodeName(node, index)
  const controls: (VNode | null)[] = []
  for (const part of flattenNode(node)) {
    if (isLink(part)) controls.push(linkCaption(field, node, part))
    if (part.type === 'span') controls.push(spanInput(part, name, node.type))
    if (part.type === 'inlineBlock') controls.push(blockForm(part.item as FormBlock, path))
  }
  if (!controls.length) return h('div', [hint(`A ${node.type} node, which is kept as it is.`)])

  controls.push(textTools(field, node, name))
  if (node.type === 'paragraph') controls.push(inlineBlockMenu(field, node, name))
  return h('div', controls)
}

export function structuredTextInput(binding: Binding, blockForm: BlockForm): VNode {
  const { field, path } = binding
  const { label, validators } = field.attributes
  const nodes = (binding.value as Dast | null)?.document.children ?? []
  function setNodes(children: DastNode[]): void {
    binding.set(children.length ? { schema: 'dast', document: { type: 'root', children } } : null)
  }
  const kinds = offers(field, 'nodes', 'heading') ? ['Paragraph', 'Heading'] : ['Paragraph']
  const options = [
    ...kinds.map((kind) => ({ value: kind, name: kind })),
    ...blockOptions(validators.structured_text_blocks),
  ]
  // A click in the preview names the field and no paragraph, so the whole of it takes the focus.
  return h('div', { 'class': 'text', 'role': 'group', 'aria-label': label, 'tabindex': -1 }, [
    editableList({
      entries: nodes,
      set: setNodes,
      nameOf: nodeName,
      render: (node, index) => nodeInput(binding, node, index, blockForm),
    }),
    addButton({ id: path, label: `Add to ${label}` }, options, (choice) =>
      setNodes([...nodes, newNode(choice)]),
    ),
  ])
}
