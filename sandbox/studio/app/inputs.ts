import { h } from 'vue'
import type { VNode } from 'vue'
import type { Field } from '../../datocms/types'
import { attempt, client, itemType, loadProject, project, recordsOf, titleOf } from './project'

/** One value in the form. */
export interface Slot {
  field: Field
  /** Its place in the form's values, which is also its control's id. */
  path: string
  value: unknown
  set: (value: unknown) => void
}

type Option = { value: string; label: string }

const typed = (event: Event): string => (event.target as HTMLInputElement).value
const orNull = (text: string): string | null => text || null

export function select(
  attributes: object,
  value: unknown,
  options: Option[],
  set: (value: string | null) => void,
  empty = '—',
): VNode {
  const all = [{ value: '', label: empty }, ...options]
  return h(
    'select',
    { ...attributes, onChange: (event: Event) => set(orNull(typed(event))) },
    all.map((option) =>
      h('option', { value: option.value, selected: option.value === (value ?? '') }, option.label),
    ),
  )
}

export function toLocalTime(time: unknown): string {
  return time ? new Date(time as string).toLocaleString('sv-SE').slice(0, 16).replace(' ', 'T') : ''
}

function input(
  { path, value, set }: Slot,
  type: string,
  read: (text: string) => unknown = (text) => text,
  shown = value,
): VNode {
  return h('input', {
    id: path,
    type,
    step: type === 'number' ? 'any' : undefined,
    value: shown ?? '',
    onInput: (event: Event) => set(typed(event) ? read(typed(event)) : null),
  })
}

export function recordOptions(typeIds: string[]): Option[] {
  return typeIds.flatMap((id) =>
    recordsOf(id).map((record) => ({
      value: record.id,
      label: `${titleOf(id, record) || 'Untitled'}${typeIds.length > 1 ? ` (${itemType(id).attributes.name})` : ''}`,
    })),
  )
}

function links({ field, path, value, set }: Slot): VNode[] {
  const options = recordOptions(field.attributes.validators.items_item_type!.item_types as string[])
  const ids = (value as string[]) ?? []
  return [...ids, null].map((id, index) =>
    select(
      {
        'key': `${index} ${id}`,
        'id': index ? undefined : path,
        'aria-label': `${field.attributes.label} ${index + 1}`,
      },
      id,
      options,
      (next) => set(ids.toSpliced(index, 1, ...(next ? [next] : []))),
      id ? 'Remove' : 'Add…',
    ),
  )
}

function file({ field, path, value, set }: Slot): VNode {
  const chosen = project.uploads.find(
    ({ id }) => id === (value as { upload_id?: string } | null)?.upload_id,
  )
  const kind =
    field.attributes.validators.extension?.predefined_list === 'video' ? 'video' : 'image'
  const upload = (picked: File): Promise<void> =>
    attempt(async () => {
      const { id: uploaded, url } = await client.uploadRequest.create({ filename: picked.name })
      await fetch(url, { method: 'PUT', body: picked })
      set({ upload_id: (await client.uploads.create({ path: uploaded })).id })
      return loadProject().then(() => 'Uploaded.')
    })
  return h('div', { class: 'row' }, [
    chosen?.is_image && h('img', { src: `${chosen.url}?w=120&h=120&fit=crop`, alt: '' }),
    select(
      { id: path },
      chosen?.id,
      project.uploads
        .filter(({ mime_type: type }) => type?.startsWith(kind))
        .map(({ id, filename }) => ({ value: id, label: filename })),
      (id) => set(id && { upload_id: id }),
    ),
    h('label', { class: 'upload' }, [
      'Upload',
      h('input', {
        type: 'file',
        accept: `${kind}/*`,
        onChange: ({ target }: Event) =>
          [...((target as HTMLInputElement).files ?? [])].forEach(upload),
      }),
    ]),
  ])
}

function checkboxes({ value, set }: Slot, options: Option[]): VNode {
  const chosen: string[] = JSON.parse((value as string) ?? '[]')
  const toggle = (name: string): void =>
    set(
      JSON.stringify(
        chosen.includes(name) ? chosen.filter((other) => other !== name) : [...chosen, name],
      ),
    )
  return h(
    'div',
    { class: 'row' },
    options.map((option) =>
      h('label', [
        h('input', {
          type: 'checkbox',
          checked: chosen.includes(option.value),
          onChange: () => toggle(option.value),
        }),
        option.label,
      ]),
    ),
  )
}

function seo({ path, value, set }: Slot): VNode[] {
  const parts = value as Record<string, string | null> | null
  return ['title', 'description'].map((name, index) =>
    h('input', {
      'id': index ? undefined : path,
      'aria-label': `Search ${name}`,
      'placeholder': `Search ${name}`,
      'value': parts?.[name] ?? '',
      'onInput': (event: Event) => set({ ...parts, [name]: orNull(typed(event)) }),
    }),
  )
}

/** The control for a field that holds no blocks. */
export function plainInput(slot: Slot): VNode | VNode[] {
  const {
    field: {
      attributes: { field_type: type, appearance, validators },
    },
    path,
    value,
    set,
  } = slot
  const { radios, options = radios } = appearance.parameters as Record<string, Option[] | undefined>
  switch (type) {
    case 'string':
    case 'slug':
      return options ? select({ id: path }, value, options, set) : input(slot, 'text')
    case 'text':
    case 'json':
      return options
        ? checkboxes(slot, options)
        : h('textarea', {
            id: path,
            value: value ?? '',
            onInput: (event: Event) => set(orNull(typed(event))),
          })
    case 'boolean':
      return h('input', {
        id: path,
        type: 'checkbox',
        checked: !!value,
        onChange: () => set(!value),
      })
    case 'integer':
    case 'float':
      return input(slot, 'number', Number)
    case 'date':
      return input(slot, 'date')
    case 'date_time':
      return input(
        slot,
        'datetime-local',
        (text) => new Date(text).toISOString(),
        toLocalTime(value),
      )
    case 'color': {
      const hex = value
        ? `#${['red', 'green', 'blue'].map((part) => (value as Record<string, number>)[part]!.toString(16).padStart(2, '0')).join('')}`
        : '#ffffff'
      const read = (text: string): object => ({
        alpha: 255,
        ...Object.fromEntries(
          ['red', 'green', 'blue'].map((part, index) => [
            part,
            Number.parseInt(text.slice(1 + 2 * index, 3 + 2 * index), 16),
          ]),
        ),
      })
      return h('div', { class: 'row' }, [
        input(slot, 'color', read, hex),
        !!value && h('button', { type: 'button', onClick: () => set(null) }, 'Clear'),
      ])
    }
    case 'link':
      return select(
        { id: path },
        value,
        recordOptions(validators.item_item_type!.item_types as string[]),
        set,
      )
    case 'links':
      return links(slot)
    case 'file':
      return file(slot)
    case 'seo':
      return seo(slot)
    default:
      return h('p', { class: 'hint' }, `The studio cannot edit a ${type} field. Its value is kept.`)
  }
}
