import { h } from 'vue'
import type { VNode } from 'vue'
import { linkRule, toList, typeIdsIn, uploadIdsIn } from '../../datocms/records/field-values'
import { select } from './controls'
import type { Binding, Option } from './controls'
import { attempt } from './messages'
import { client, itemType, loadProject, project, recordsOf, titleOf } from './project'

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

/** Resolves to the new upload's id. */
async function uploadFile(file: File): Promise<string> {
  const request = await client.uploadRequest.create({ filename: file.name })
  await fetch(request.url, { method: 'PUT', body: file })
  const upload = await client.uploads.create({ path: request.id })
  return upload.id
}

export function fileInput({ field, path, value, set }: Binding): VNode {
  const [chosenId] = uploadIdsIn(value)
  const chosen = project.uploads.find((upload) => upload.id === chosenId)
  const takesVideo = field.attributes.validators.extension?.predefined_list === 'video'
  const mediaType = takesVideo ? 'video' : 'image'
  const options = project.uploads
    .filter((upload) => upload.mime_type?.startsWith(mediaType))
    .map((upload) => ({ value: upload.id, label: upload.filename }))

  const choose = (id: string | null): void => set(id ? { upload_id: id } : null)
  async function onPick(event: Event): Promise<void> {
    const file = (event.target as HTMLInputElement).files?.[0]
    if (!file) return
    await attempt(async () => {
      const id = await uploadFile(file)
      choose(id)
      await loadProject()
      return 'Uploaded.'
    })
  }

  return h('div', { class: 'row' }, [
    chosen?.is_image ? h('img', { src: `${chosen.url}?w=120&h=120&fit=crop`, alt: '' }) : null,
    select({ attributes: { id: path }, value: chosen?.id, options, onChoose: choose }),
    h('label', { class: 'upload' }, [
      'Upload',
      h('input', { type: 'file', accept: `${mediaType}/*`, onChange: onPick }),
    ]),
  ])
}
