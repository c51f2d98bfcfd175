import { h } from 'vue'
import type { VNode } from 'vue'
import type { Field } from '../../datocms/types'

/** One value in the form, and the way to change it. */
export interface Binding {
  field: Field
  /** Its place in the form's values, which is also its control's id. */
  path: string
  value: unknown
  set: (value: unknown) => void
}

export interface Option {
  value: string
  label: string
}

interface SelectOptions {
  attributes: object
  value: unknown
  options: Option[]
  onChoose: (value: string | null) => void
  /** The label of the choice that stands for no value. */
  emptyLabel?: string
}

export function typedText(event: Event): string {
  return (event.target as HTMLInputElement).value
}

export function button(label: string, onClick: () => unknown, attributes: object = {}): VNode {
  return h('button', { type: 'button', onClick, ...attributes }, label)
}

export function hint(text: string): VNode {
  return h('p', { class: 'hint' }, text)
}

export function iconMark(icon: string | undefined): VNode | null {
  return icon ? h('span', { 'class': 'icon', 'aria-hidden': true }, icon) : null
}

export function select({
  attributes,
  value,
  options,
  onChoose,
  emptyLabel = '—',
}: SelectOptions): VNode {
  const choices = [{ value: '', label: emptyLabel }, ...options].map((option) =>
    h('option', { value: option.value, selected: option.value === (value ?? '') }, option.label),
  )
  const onChange = (event: Event): void => onChoose(typedText(event) || null)
  return h('select', { ...attributes, onChange }, choices)
}

export function timeZoneHint(): VNode {
  return hint(`In your time zone, ${Intl.DateTimeFormat().resolvedOptions().timeZone}.`)
}

/** A time as a `datetime-local` input takes it. Swedish dates have that order. */
export function toLocalTime(time: unknown): string {
  if (!time) return ''
  const local = new Date(time as string).toLocaleString('sv-SE')
  return local.slice(0, 'YYYY-MM-DD hh:mm'.length).replace(' ', 'T')
}
