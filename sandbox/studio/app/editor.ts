import type { RawApiTypes } from '@datocms/cma-client'
import { reactive } from 'vue'
import { handleize } from '../../catalog/handle'
import type { Field } from '../../datocms/types'
import { keepingFormView, revealField } from './folds'
import { attempt } from './messages'
import { client, fieldsOf, itemType, projectLocales, reloadRecords } from './project'
import { blankValues, copyAsNew, fromForm, toForm } from './values'
import type { FormValues } from './values'

const EDITOR_ADDRESS = /\/editor\/item_types\/([^/]+)(?:\/items\/([^/]+))?/

/** What is open: a model's list, or one record. */
export const editor = reactive({
  typeId: '',
  /** The record as it was last saved. A new one has none. */
  item: undefined as RawApiTypes.Item | undefined,
  /** The form's values. A list has none. */
  values: undefined as FormValues | undefined,
  savedJson: '',
  locale: '',
  /** Set when a click in the preview opened the record, so that the preview stays where it is. */
  keepsPreview: false,
})

export function isDirty(): boolean {
  return Boolean(editor.values) && JSON.stringify(editor.values) !== editor.savedJson
}

/** The values of the localized fields, each keyed by locale. */
function localizedValues(): FormValues[] {
  const fields = fieldsOf(editor.typeId).filter((field) => field.attributes.localized)
  return fields.map((field) => (editor.values?.[field.attributes.api_key] ?? {}) as FormValues)
}

export function recordLocales(): string[] {
  return Object.keys(localizedValues()[0] ?? {})
}

export function addressOf(typeId: string, id?: string): string {
  const list = `/studio/editor/item_types/${typeId}`
  return id ? `${list}/items/${id}/edit` : list
}

/** The object and the key under which a field's value is kept, in the open locale. */
export function holderOf(field: Field, values: FormValues): { holder: FormValues; key: string } {
  const { api_key: key, localized } = field.attributes
  if (localized) return { holder: values[key] as FormValues, key: editor.locale }
  return { holder: values, key }
}

async function fetchRecord(id: string): Promise<RawApiTypes.Item> {
  const { data } = await client.items.rawFind(id, { nested: true })
  return data as RawApiTypes.Item
}

async function loadRecord(typeId: string, id: string): Promise<void> {
  const [mainLocale = ''] = projectLocales()
  const item = id === 'new' ? undefined : await fetchRecord(id)
  const attributes = item?.attributes as FormValues | undefined
  const values = attributes ? toForm(typeId, attributes) : blankValues(typeId, mainLocale)
  if (itemType(typeId).attributes.tree) values.parent_id = attributes?.parent_id ?? null

  Object.assign(editor, { typeId, item, values, savedJson: JSON.stringify(values) })
  const locales = recordLocales()
  if (!locales.includes(editor.locale)) editor.locale = locales[0] ?? mainLocale
}

async function loadList(typeId: string): Promise<void> {
  Object.assign(editor, { typeId, item: undefined, values: undefined })
  if (typeId) await reloadRecords(typeId)
}

async function focusField(path: string): Promise<void> {
  const [, locale = ''] = path.split('.')
  if (recordLocales().includes(locale)) editor.locale = locale
  await revealField(path)
}

/** Opens an address of the studio, which has the shape of DatoCMS's own. */
export async function open(
  address: string,
  { keepsPreview = false, addsToHistory = true } = {},
): Promise<void> {
  const [, typeId = '', id] = EDITOR_ADDRESS.exec(address) ?? []
  const isAlreadyOpen = id !== undefined && id === editor.item?.id
  if (!isAlreadyOpen && isDirty() && !confirm('Leave without saving your changes?')) return

  if (addsToHistory) history.pushState(null, '', address)
  editor.keepsPreview = keepsPreview
  await attempt(async () => {
    if (!id) await loadList(typeId)
    else if (!isAlreadyOpen) await loadRecord(typeId, id)
    return undefined
  })

  const fieldPath = /#fieldPath=(.+)/.exec(address)?.[1]
  if (fieldPath) await focusField(fieldPath)
}

/** The new locale starts as a copy of the open one. */
export function addLocale(locale: string): void {
  for (const byLocale of localizedValues()) byLocale[locale] = copyAsNew(byLocale[editor.locale])
  editor.locale = locale
}

/** Until a record is saved, a slug that nobody has typed follows its title, as in DatoCMS. */
export function updateSlugs(title: Field, oldTitle: unknown, newTitle: unknown): void {
  if (editor.item || !editor.values) return
  for (const field of fieldsOf(editor.typeId)) {
    if (field.attributes.validators.slug_title_field?.title_field_id !== title.id) continue
    const { holder, key } = holderOf(field, editor.values)
    const isUntouched = (holder[key] ?? '') === handleize(String(oldTitle ?? ''))
    if (isUntouched) holder[key] = handleize(String(newTitle ?? ''))
  }
}

function sendRecord(): Promise<{ id: string }> {
  const { typeId, item, values = {} } = editor
  const fields = fromForm(typeId, values)
  if ('parent_id' in values) fields.parent_id = values.parent_id
  if (!item) return client.items.create({ ...fields, item_type: { type: 'item_type', id: typeId } })
  const meta = { current_version: item.meta.current_version }
  return client.items.update(item.id, { ...fields, meta })
}

/** Resolves to the notice to show. When the save is refused, what was typed stays in the form. */
export async function save(): Promise<string> {
  const { typeId } = editor
  const { id } = await sendRecord()
  history.replaceState(null, '', addressOf(typeId, id))
  // Saving gives new blocks their ids, which draws them afresh.
  await Promise.all([keepingFormView(() => loadRecord(typeId, id)), reloadRecords(typeId)])

  if (editor.item?.meta.is_current_version_valid) return 'Saved.'
  return 'Saved, but the draft is invalid: a required field is empty, or a value is not allowed.'
}

/** Saves first, then does something to the saved record, and shows the notice. */
export function saveThen(action: (id: string) => Promise<unknown>, notice: string): Promise<void> {
  return attempt(async () => {
    if (isDirty() || !editor.item) await save()
    const { id } = editor.item!
    await action(id)
    await loadRecord(editor.typeId, id)
    return notice
  })
}
