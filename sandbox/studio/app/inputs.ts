import { h } from 'vue'
import type { VNode } from 'vue'
import { button, hint, select, timeZoneHint, toLocalTime, typedText } from './controls'
import type { Binding, Option } from './controls'
import { externalVideoFrom } from './external-video'
import { fileInput, galleryInput } from './file-inputs'
import { linkInput, linksInput } from './link-inputs'

type Rgb = Record<'red' | 'green' | 'blue', number>
type Input = (binding: Binding) => VNode | VNode[]

/** A handler that stores what was typed, converted by `parse`. Nothing typed is null. */
function storing(
  { set }: Binding,
  parse: (text: string) => unknown = String,
): (event: Event) => void {
  return (event) => {
    const text = typedText(event)
    set(text ? parse(text) : null)
  }
}

/** The choices that the field's editor offers, if it is a list. */
function optionsOf({ field }: Binding): Option[] | undefined {
  const parameters = field.attributes.appearance.parameters as Record<string, Option[] | undefined>
  return parameters.options ?? parameters.radios
}

function lineInput(binding: Binding, type: 'text' | 'date'): VNode {
  const { path, value } = binding
  return h('input', { id: path, type, value: value ?? '', onInput: storing(binding) })
}

function stringInput(binding: Binding): VNode {
  const { path, value, set } = binding
  const options = optionsOf(binding)
  if (!options) return lineInput(binding, 'text')
  return select({ attributes: { id: path }, value, options, onChoose: set })
}

/** The value is a JSON array of the ticked options. */
function checkboxes({ value, set }: Binding, options: Option[]): VNode {
  const ticked: string[] = JSON.parse((value as string | null) ?? '[]')
  const boxes = options.map((option) => {
    const checked = ticked.includes(option.value)
    const others = ticked.filter((other) => other !== option.value)
    const onChange = (): void => set(JSON.stringify(checked ? others : [...others, option.value]))
    return h('label', [h('input', { type: 'checkbox', checked, onChange }), option.label])
  })
  return h('div', { class: 'row' }, boxes)
}

function textInput(binding: Binding): VNode {
  const options = optionsOf(binding)
  if (options) return checkboxes(binding, options)
  return h('textarea', { id: binding.path, value: binding.value ?? '', onInput: storing(binding) })
}

function booleanInput({ path, value, set }: Binding): VNode {
  const checked = Boolean(value)
  return h('input', { id: path, type: 'checkbox', checked, onChange: () => set(!checked) })
}

function numberInput(binding: Binding): VNode {
  return h('input', {
    id: binding.path,
    type: 'number',
    step: 'any',
    // Binding `value` would rewrite a half-typed number, so that `-0.5` lost its sign at `-0`.
    defaultValue: binding.value ?? '',
    onInput: storing(binding, Number),
  })
}

function dateTimeInput(binding: Binding): VNode {
  return h('input', {
    id: binding.path,
    type: 'datetime-local',
    value: toLocalTime(binding.value),
    onInput: storing(binding, (text) => new Date(text).toISOString()),
  })
}

function toHex(color: Rgb): string {
  const bytes = [color.red, color.green, color.blue]
  return `#${bytes.map((byte) => byte.toString(16).padStart(2, '0')).join('')}`
}

function fromHex(hex: string): object {
  const byteAt = (start: number): number => Number.parseInt(hex.slice(start, start + 2), 16)
  return { red: byteAt(1), green: byteAt(3), blue: byteAt(5), alpha: 255 }
}

function colorInput(binding: Binding): VNode {
  const { path, value, set } = binding
  const hex = value ? toHex(value as Rgb) : '#ffffff'
  return h('div', { class: 'row' }, [
    h('input', { id: path, type: 'color', value: hex, onInput: storing(binding, fromHex) }),
    value ? button('Clear', () => set(null)) : null,
  ])
}

function seoInput({ path, value, set }: Binding): VNode[] {
  const seo = value as Record<string, string | null> | null
  return ['title', 'description'].map((name) =>
    h('input', {
      'id': name === 'title' ? path : undefined,
      'aria-label': `Search ${name}`,
      'placeholder': `Search ${name}`,
      'value': seo?.[name] ?? '',
      'onInput': (event: Event) => set({ ...seo, [name]: typedText(event) || null }),
    }),
  )
}

function videoInput({ path, value, set }: Binding): VNode {
  function onInput(event: Event): void {
    const url = typedText(event).trim()
    const video = externalVideoFrom(url)
    // Any other address stays in the form as it is, so that saving refuses it.
    set(url ? (video ?? { url }) : null)
  }
  const url = (value as { url: string } | null)?.url ?? ''
  const placeholder = 'A YouTube or Vimeo address'
  return h('input', { id: path, type: 'url', placeholder, defaultValue: url, onInput })
}

const INPUTS: Record<string, Input> = {
  string: stringInput,
  slug: stringInput,
  text: textInput,
  json: textInput,
  boolean: booleanInput,
  integer: numberInput,
  float: numberInput,
  date: (binding) => lineInput(binding, 'date'),
  date_time: (binding) => [dateTimeInput(binding), timeZoneHint()],
  color: colorInput,
  seo: seoInput,
  video: videoInput,
  link: linkInput,
  links: linksInput,
  file: fileInput,
  gallery: galleryInput,
}

/** The control for a field that holds no blocks. */
export function plainInput(binding: Binding): VNode | VNode[] {
  const type = binding.field.attributes.field_type
  const input = INPUTS[type]
  if (!input) return hint(`The studio cannot edit a ${type} field. Its value is kept.`)
  return input(binding)
}
