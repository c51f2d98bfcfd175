import type { ApiTypes } from '@datocms/cma-client'
import { h, nextTick, shallowRef } from 'vue'
import type { ShallowRef, VNode } from 'vue'
import { getOrCreate } from '../../core/maps'
import { askPlugins } from './plugin-frame'

/** What the hook `buildItemPresentationInfo` answers. */
interface Presentation {
  title: string
  imageUrl?: string
  rank?: number
}

const presentations = new WeakMap<ApiTypes.Item, ShallowRef<Presentation | undefined>>()

async function askForPresentation(record: ApiTypes.Item): Promise<Presentation | undefined> {
  // The plugins' frames are mounted after the first list.
  await nextTick()
  const { id, type, meta, item_type: itemType, creator: _creator, ...attributes } = record
  const item = { id, type, meta, attributes, relationships: { item_type: { data: itemType } } }
  const answers = await askPlugins('buildItemPresentationInfo', item)
  const given = [...answers.values()].filter(Boolean) as Presentation[]
  return given.sort((left, right) => (left.rank ?? 0) - (right.rank ?? 0))[0]
}

/** How a plugin wants this record shown. Nothing, until one has answered. */
export function presentationOf(record: ApiTypes.Item): Presentation | undefined {
  const presentation = getOrCreate(presentations, record, () => {
    const answer = shallowRef<Presentation>()
    void askForPresentation(record).then((given) => {
      answer.value = given
    })
    return answer
  })
  return presentation.value
}

export function thumbnail(presentation: Presentation | undefined): VNode | null {
  if (!presentation?.imageUrl) return null
  return h('img', { class: 'thumbnail', loading: 'lazy', alt: '', src: presentation.imageUrl })
}
