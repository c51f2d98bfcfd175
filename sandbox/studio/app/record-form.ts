import type { RawApiTypes } from '@datocms/cma-client'
import { h } from 'vue'
import type { VNode } from 'vue'
import { button, select, toLocalTime } from './controls'
import {
  addLocale,
  addressOf,
  editor,
  isDirty,
  open,
  recordLocales,
  save,
  saveThen,
} from './editor'
import { fieldList } from './fields'
import { recordOptions } from './link-inputs'
import { attempt } from './messages'
import { pluginsAllow } from './plugin-frame'
import { client, itemType, projectLocales } from './project'
import type { FormValues } from './values'

interface Plan {
  label: string
  time: string | null
  create: (id: string, time: string) => Promise<unknown>
  cancel: (id: string) => Promise<unknown>
}

function hasDrafts(): boolean {
  return itemType(editor.typeId).attributes.draft_mode_active
}

/** Publishes the whole record, or only one of its locales. */
function publish(locale?: string): Promise<void> {
  const selection = locale
    ? { content_in_locales: [locale], non_localized_content: true }
    : undefined
  return saveThen((id) => client.items.publish(id, selection), 'Published.')
}

async function unpublish(): Promise<void> {
  if (!(await pluginsAllow('onBeforeItemsUnpublish'))) return
  await saveThen((id) => client.items.unpublish(id), 'Unpublished.')
}

async function destroy(id: string): Promise<void> {
  if (!(await pluginsAllow('onBeforeItemsDestroy'))) return
  if (!confirm('Delete this record for good?')) return
  await attempt(async () => {
    await client.items.destroy(id)
    // Without values, nothing counts as unsaved on the way out.
    editor.values = undefined
    await open(addressOf(editor.typeId))
    return 'Deleted.'
  })
}

function localeTab(locale: string): VNode {
  if (!recordLocales().includes(locale)) return button(`Add ${locale}`, () => addLocale(locale))
  const choose = (): void => {
    editor.locale = locale
    editor.keepsPreview = false
  }
  return button(locale, choose, { 'aria-pressed': locale === editor.locale })
}

function topBar(): VNode {
  const { typeId, item, locale } = editor
  const localeCount = recordLocales().length
  const status = item && !isDirty() ? String(item.meta.status) : 'unsaved'

  const actions = [button('Save', () => attempt(save), { class: 'primary' })]
  if (hasDrafts()) actions.push(button('Publish', () => publish()))
  if (hasDrafts() && localeCount > 1) {
    actions.push(button(`Publish ${locale} only`, () => publish(locale)))
  }

  const tabs = projectLocales().map(localeTab)
  return h('div', { class: 'bar' }, [
    h('h1', [itemType(typeId).attributes.name, ' ', h('small', status)]),
    h('div', { class: 'row' }, actions),
    localeCount
      ? h('div', { 'class': 'row', 'role': 'group', 'aria-label': 'Locale' }, tabs)
      : null,
  ])
}

function parentField(values: FormValues): VNode {
  const options = recordOptions([editor.typeId]).filter(({ value }) => value !== editor.item?.id)
  const onChoose = (id: string | null): void => {
    values.parent_id = id
  }
  return h('div', { class: 'field' }, [
    h('label', { for: 'parent' }, 'Parent'),
    select({ attributes: { id: 'parent' }, value: values.parent_id, options, onChoose }),
  ])
}

function setPlan(plan: Plan, typedTime: string): Promise<void> {
  if (typedTime) {
    return saveThen((id) => plan.create(id, new Date(typedTime).toISOString()), 'Scheduled.')
  }
  return saveThen(async (id) => {
    if (plan.time) await plan.cancel(id)
  }, 'The schedule is cleared.')
}

function planForm(plan: Plan): VNode {
  function onSubmit(event: Event): void {
    event.preventDefault()
    const form = new FormData(event.target as HTMLFormElement)
    void setPlan(plan, String(form.get('time')))
  }
  const input = h('input', {
    key: plan.time ?? '',
    name: 'time',
    type: 'datetime-local',
    defaultValue: toLocalTime(plan.time),
  })
  return h('form', { class: 'row', onSubmit }, [
    h('label', [plan.label, input]),
    h('button', { 'aria-label': `Set: ${plan.label}` }, 'Set'),
  ])
}

function scheduleForms({ meta }: RawApiTypes.Item): VNode[] {
  const { scheduledPublication, scheduledUnpublishing } = client
  return [
    planForm({
      label: 'Publish at',
      time: meta.publication_scheduled_at,
      create: (id, time) => scheduledPublication.create(id, { publication_scheduled_at: time }),
      cancel: (id) => scheduledPublication.destroy(id),
    }),
    planForm({
      label: 'Unpublish at',
      time: meta.unpublishing_scheduled_at,
      create: (id, time) => scheduledUnpublishing.create(id, { unpublishing_scheduled_at: time }),
      cancel: (id) => scheduledUnpublishing.destroy(id),
    }),
  ]
}

/** What can be done only to a saved record. */
function footer(item: RawApiTypes.Item): VNode {
  const canUnpublish = hasDrafts() && item.meta.status !== 'draft'
  return h('div', { class: 'ending' }, [
    hasDrafts() ? scheduleForms(item) : null,
    h('div', { class: 'row' }, [
      canUnpublish ? button('Unpublish', unpublish) : null,
      button('Delete', () => destroy(item.id)),
    ]),
  ])
}

export function recordForm(values: FormValues): VNode {
  const { typeId, item } = editor
  return h('div', { key: `${typeId} ${item?.id}`, class: 'record' }, [
    topBar(),
    itemType(typeId).attributes.tree ? parentField(values) : null,
    ...fieldList(typeId, values),
    item ? footer(item) : null,
  ])
}
