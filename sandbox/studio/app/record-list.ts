import type { ApiTypes } from '@datocms/cma-client'
import { h } from 'vue'
import type { VNode } from 'vue'
import { hint, typedText } from './controls'
import { addressOf } from './editor'
import { link, listFilter } from './navigation'
import { presentationOf, thumbnail } from './presentation'
import { itemType, recordsOf, titleOf } from './project'

const MAX_ROWS = 200

interface Row {
  record: ApiTypes.Item
  depth: number
}

/** The records under a parent, each followed by its own descendants. */
function treeRows(records: ApiTypes.Item[], parentId: string | null = null, depth = 0): Row[] {
  const children = records.filter((record) => (record.parent_id ?? null) === parentId)
  return children.flatMap((record) => {
    const descendants = 'parent_id' in record ? treeRows(records, record.id, depth + 1) : []
    return [{ record, depth }, ...descendants]
  })
}

function filterInput(): VNode {
  return h('input', {
    'type': 'search',
    'aria-label': 'Filter',
    'placeholder': 'Filter',
    'value': listFilter.value,
    'onInput'(event: Event) {
      listFilter.value = typedText(event)
    },
  })
}

function listItem(typeId: string, { record, depth }: Row): VNode {
  const presentation = presentationOf(record)
  const title = presentation?.title ?? titleOf(typeId, record)
  return h('li', { key: record.id, style: { paddingLeft: `${depth * 1.5}rem` } }, [
    thumbnail(presentation),
    link(addressOf(typeId, record.id), title || itemType(typeId).attributes.name),
    h('small', String(record.meta.status)),
  ])
}

export function recordList(typeId: string): VNode {
  const { name, singleton, hint: description } = itemType(typeId).attributes
  const records = recordsOf(typeId)
  const wanted = listFilter.value.toLowerCase()
  const rows = treeRows(records).filter(({ record }) =>
    titleOf(typeId, record).toLowerCase().includes(wanted),
  )
  const items = rows.slice(0, MAX_ROWS).map((row) => listItem(typeId, row))
  const hiddenCount = rows.length - items.length
  const canAdd = !singleton || records.length === 0

  return h('div', { class: 'list' }, [
    h('h1', name),
    description ? hint(description) : null,
    h('div', { class: 'row' }, [
      filterInput(),
      canAdd ? link(addressOf(typeId, 'new'), 'New record') : null,
    ]),
    h('ul', items),
    hiddenCount ? hint(`${hiddenCount} more. Type in the filter to find them.`) : null,
  ])
}
