import type { VNode } from 'vue'
import { linkRule, toList, typeIdsIn } from '../../datocms/records/field-values'
import { select } from './controls'
import type { Binding, Option } from './controls'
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

export function linkInput({ field, path, value, set }: Binding): VNode {
  const options = recordOptions(typeIdsIn(linkRule(field)))
  return select({ attributes: { id: path }, value, options, onChoose: set })
}

/** One list for each link, and an empty one that adds another. */
export function linksInput({ field, path, value, set }: Binding): VNode[] {
  const options = recordOptions(typeIdsIn(linkRule(field)))
  const ids = toList<string>(value)
  return [...ids, null].map((id, index) =>
    select({
      attributes: {
        'key': `${index} ${id}`,
        'id': index === 0 ? path : undefined,
        'aria-label': `${field.attributes.label} ${index + 1}`,
      },
      value: id,
      options,
      emptyLabel: id ? 'Remove' : 'Add…',
      onChoose: (chosen) => set(chosen ? ids.toSpliced(index, 1, chosen) : ids.toSpliced(index, 1)),
    }),
  )
}
