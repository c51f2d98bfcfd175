import { h } from 'vue'
import type { VNode } from 'vue'
import {
  addLocale,
  addressOf,
  editor,
  isDirty,
  open,
  recordLocales,
  save,
  withSaved,
} from './editor'
import { fieldList } from './fields'
import { recordOptions, select, toLocalTime } from './inputs'
import { pluginsAllow } from './plugin-host'
import { attempt, client, itemType, project } from './project'

const button = (label: string, onClick: () => unknown, more: object = {}): VNode =>
  h('button', { type: 'button', onClick, ...more }, label)

function localeTabs(): VNode | false {
  const own = recordLocales()
  return (
    !!own.length &&
    h(
      'div',
      { 'class': 'row', 'role': 'group', 'aria-label': 'Locale' },
      project.site!.attributes.locales.map((locale) =>
        own.includes(locale)
          ? button(locale, () => Object.assign(editor, { locale, keepsPreview: false }), {
              'aria-pressed': locale === editor.locale,
            })
          : button(`Add ${locale}`, () => addLocale(locale)),
      ),
    )
  )
}

function schedule(): VNode[] {
  const { meta } = editor.item!
  const plans = [
    [
      'Publish at',
      meta.publication_scheduled_at,
      client.scheduledPublication,
      (id: string, time: string) =>
        client.scheduledPublication.create(id, { publication_scheduled_at: time }),
    ],
    [
      'Unpublish at',
      meta.unpublishing_scheduled_at,
      client.scheduledUnpublishing,
      (id: string, time: string) =>
        client.scheduledUnpublishing.create(id, { unpublishing_scheduled_at: time }),
    ],
  ] as const
  return plans.map(([label, time, resource, create]) =>
    h(
      'form',
      {
        class: 'row',
        onSubmit(event: Event) {
          event.preventDefault()
          const typed = String(new FormData(event.target as HTMLFormElement).get('time'))
          void withSaved(
            async (id) =>
              typed ? create(id, new Date(typed).toISOString()) : time && resource.destroy(id),
            typed ? 'Scheduled.' : 'The schedule is cleared.',
          )
        },
      },
      [
        h('label', [
          label,
          h('input', {
            key: time ?? '',
            name: 'time',
            type: 'datetime-local',
            defaultValue: toLocalTime(time),
          }),
        ]),
        h('button', { 'aria-label': `Set: ${label}` }, 'Set'),
      ],
    ),
  )
}

async function destroy(): Promise<void> {
  if (!(await pluginsAllow('onBeforeItemsDestroy')) || !confirm('Delete this record for good?'))
    return
  await attempt(async () => {
    await client.items.destroy(editor.item!.id)
    editor.values = undefined
    return open(addressOf(editor.typeId)).then(() => 'Deleted.')
  })
}

export function recordForm(): VNode {
  const { typeId, item, values, locale } = editor
  const { name, draft_mode_active: drafts, tree } = itemType(typeId).attributes
  const publish = (selection?: {
    content_in_locales: string[]
    non_localized_content: boolean
  }): Promise<void> => withSaved((id) => client.items.publish(id, selection), 'Published.')
  const unpublish = async (): Promise<unknown> =>
    (await pluginsAllow('onBeforeItemsUnpublish')) &&
    withSaved((id) => client.items.unpublish(id), 'Unpublished.')
  const parents = recordOptions([typeId]).filter(({ value }) => value !== item?.id)
  return h('div', { key: `${typeId} ${item?.id}`, class: 'record' }, [
    h('div', { class: 'bar' }, [
      h('h1', [name, ' ', h('small', isDirty() || !item ? 'unsaved' : item.meta.status!)]),
      h('div', { class: 'row' }, [
        button('Save', () => attempt(save), { class: 'primary' }),
        drafts && button('Publish', () => publish()),
        drafts &&
          recordLocales().length > 1 &&
          button(`Publish ${locale} only`, () =>
            publish({ content_in_locales: [locale], non_localized_content: true }),
          ),
      ]),
      localeTabs(),
    ]),
    tree &&
      h('div', { class: 'field' }, [
        h('label', { for: 'parent' }, 'Parent'),
        select({ id: 'parent' }, values!.parent_id, parents, (id) => (values!.parent_id = id)),
      ]),
    ...fieldList(typeId, values!),
    item &&
      h('div', { class: 'ending' }, [
        drafts && schedule(),
        h('div', { class: 'row' }, [
          drafts && item.meta.status !== 'draft' && button('Unpublish', unpublish),
          button('Delete', destroy),
        ]),
      ]),
  ])
}
