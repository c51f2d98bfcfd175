import { h } from 'vue'
import type { VNode } from 'vue'
import { linkRule, toList, typeIdsIn } from '../../datocms/records/field-values'
import { select } from './controls'
import type { Binding, Option } from './controls'
import { presentationOf, thumbnail } from './presentation'
import { itemType, recordsOf, titleOf } from './project'

/** The records of these models. With several models, each label names its own. */
export function recordOptions(typeIds: string[]): Option[] {
  return typeIds.flatMap((typeId) => {
    const suffix = typeIds.length > 1 ? ` (${itemType(typeId).attributes.name})` : ''
    return recordsOf(typeId).map((record) => {
      const title = titleOf(typeId, record) || 'Untitled'
      return { value: record.id, label: title + suffix }
    })
  })
}

/** A link's menu, after the picture of the record that it names. */
function withThumbnail(typeIds: string[], id: unknown, menu: VNode): VNode {
  const record = typeIds.flatMap(recordsOf).find((candidate) => candidate.id === id)
  const picture = record ? thumbnail(presentationOf(record)) : null
  return h('div', { key: menu.key ?? undefined, class: 'row' }, [picture, menu])
}

export function linkInput({ field, path, value, set }: Binding): VNode {
  const typeIds = typeIdsIn(linkRule(field))
  const options = recordOptions(typeIds)
  const menu = select({ attributes: { id: path }, value, options, onChoose: set })
  return withThumbnail(typeIds, value, menu)
}

/** One list for each link, and an empty one that adds another. */
export function linksInput({ field, path, value, set }: Binding): VNode[] {
  const typeIds = typeIdsIn(linkRule(field))
  const options = recordOptions(typeIds)
  const ids = toList<string>(value)
  return [...ids, null].map((id, index) => {
    const menu = select({
      attributes: {
        'key': `${index} ${id}`,
        'id': index === 0 ? path : undefined,
        'aria-label': `${field.attributes.label} ${index + 1}`,
      },
      value: id,
      options,
      emptyLabel: id ? 'Remove' : 'Add…',
      onChoose: (chosen) => set(chosen ? ids.toSpliced(index, 1, chosen) : ids.toSpliced(index, 1)),
    })
    return withThumbnail(typeIds, id, menu)
  })
}
