import type { RawApiTypes } from '@datocms/cma-client'
import { nextTick, reactive } from 'vue'
import { handleize } from '../../catalog/handle'
import type { Field } from '../../datocms/types'
import { attempt, client, fieldsOf, itemType, project, reloadRecords } from './project'
import { blankValues, copyOf, fromForm, toForm } from './values'
import type { FormValues } from './values'

const ADDRESS = /\/editor\/item_types\/([^/]+)(?:\/items\/([^/]+))?/

/** What is open: a model's list, or one record. `item` is the record as it was last saved. */
export const editor = reactive({
  typeId: '',
  item: undefined as RawApiTypes.Item | undefined,
  values: undefined as FormValues | undefined,
  locale: '',
  savedAs: '',
  /** Set when a click in the preview opened the record, so that the preview stays where it is. */
  keepsPreview: false,
})

export const isDirty = (): boolean =>
  !!editor.values && JSON.stringify(editor.values) !== editor.savedAs
const localizedKeys = (): string[] =>
  fieldsOf(editor.typeId)
    .filter((field) => field.attributes.localized)
    .map((field) => field.attributes.api_key)
export const recordLocales = (): string[] =>
  Object.keys(editor.values?.[localizedKeys()[0] ?? ''] ?? {})
export const addressOf = (typeId: string, id?: string): string =>
  `/studio/editor/item_types/${typeId}${id ? `/items/${id}/edit` : ''}`

async function load(typeId: string, id: string): Promise<void> {
  const item =
    id === 'new'
      ? undefined
      : ((await client.items.rawFind(id, { nested: true })).data as RawApiTypes.Item)
  const attributes = item?.attributes as FormValues | undefined
  const values = {
    ...(attributes
      ? toForm(typeId, attributes)
      : blankValues(typeId, project.site!.attributes.locales[0])),
    ...(itemType(typeId).attributes.tree && { parent_id: attributes?.parent_id ?? null }),
  }
  Object.assign(editor, { typeId, item, values, savedAs: JSON.stringify(values) })
  if (!recordLocales().includes(editor.locale))
    editor.locale = recordLocales()[0] ?? project.site!.attributes.locales[0]
}

/** A block's form is drawn only once it is open, so the way down is opened level by level. */
async function unfold(path: string): Promise<HTMLElement | null> {
  await nextTick()
  const place = document.querySelector<HTMLElement>(`[data-path="${CSS.escape(path)}"]`)
  if (place instanceof HTMLDetailsElement)
    Object.assign(place, { open: true }).dispatchEvent(new Event('toggle'))
  return place
}

/** Saving gives new blocks their ids, which draws them afresh. The form stays as the editor had it. */
async function reload(id: string): Promise<void> {
  const unfolded = [...document.querySelectorAll<HTMLElement>('details[open][data-path]')].map(
    ({ dataset }) => dataset.path!,
  )
  const scrolled = document.querySelector('.record')?.scrollTop ?? 0
  await load(editor.typeId, id)
  for (const path of unfolded) await unfold(path)
  await nextTick(() => document.querySelector('.record')?.scrollTo(0, scrolled))
}

async function focusField(path: string): Promise<void> {
  editor.locale = recordLocales().find((locale) => locale === path.split('.')[1]) ?? editor.locale
  for (const [index] of path.split('.').entries()) {
    const place = await unfold(
      path
        .split('.')
        .slice(0, index + 1)
        .join('.'),
    )
    place?.parentElement?.closest('details')?.setAttribute('open', '')
    place?.scrollIntoView({ block: 'center' })
    place
      ?.querySelector<HTMLElement>('input, textarea, select, summary')
      ?.focus({ preventScroll: true })
  }
}

/** Opens an address of the studio, which has the shape of DatoCMS's own. */
export async function open(
  address: string,
  { keepsPreview = false, pushes = true } = {},
): Promise<void> {
  const [, typeId = '', id] = ADDRESS.exec(address) ?? []
  const isSame = !!id && id === editor.item?.id
  if (!isSame && isDirty() && !confirm('Leave without saving your changes?')) return
  if (pushes) history.pushState(null, '', address)
  editor.keepsPreview = keepsPreview
  if (!id) Object.assign(editor, { typeId, item: undefined, values: undefined })
  await attempt(
    async () => void (await (id ? isSame || load(typeId, id) : typeId && reloadRecords(typeId))),
  )
  const fieldPath = /#fieldPath=(.+)/.exec(address)?.[1]
  if (fieldPath) await focusField(fieldPath)
}

export function addLocale(locale: string): void {
  for (const key of localizedKeys()) {
    const byLocale = editor.values![key] as FormValues
    byLocale[locale] = copyOf(byLocale[editor.locale])
  }
  editor.locale = locale
}

/** Until a record is saved, a slug that nobody has typed follows its title, as in DatoCMS. */
export function followTitle(title: Field, before: unknown, after: unknown): void {
  for (const {
    attributes: { api_key: key, localized, validators },
  } of editor.item ? [] : fieldsOf(editor.typeId)) {
    const [owner, name] = localized
      ? [editor.values![key] as FormValues, editor.locale]
      : [editor.values!, key]
    if (
      validators.slug_title_field?.title_field_id === title.id &&
      (owner[name] ?? '') === handleize(String(before ?? ''))
    )
      owner[name] = handleize(String(after ?? ''))
  }
}

export async function save(): Promise<string> {
  const { typeId, item, values } = editor
  const fields = {
    ...fromForm(typeId, values!),
    ...('parent_id' in values! && { parent_id: values.parent_id }),
  }
  const { id } = item
    ? await client.items.update(item.id, {
        ...fields,
        meta: { current_version: item.meta.current_version },
      })
    : await client.items.create({ ...fields, item_type: { type: 'item_type', id: typeId } })
  history.replaceState(null, '', addressOf(typeId, id))
  await Promise.all([reload(id), reloadRecords(typeId)])
  return editor.item!.meta.is_current_version_valid
    ? 'Saved.'
    : 'Saved, but the draft is invalid: a required field is empty, or a value is not allowed.'
}

/** Saves first, then does something to the saved record. */
export function withSaved(work: (id: string) => Promise<unknown>, outcome: string): Promise<void> {
  return attempt(async () => {
    if (isDirty() || !editor.item) await save()
    await work(editor.item!.id)
    await load(editor.typeId, editor.item!.id)
    return outcome
  })
}
