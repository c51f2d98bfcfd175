import type { Scene } from '../render/scene'
import { forms } from './forms'
import { glazes } from './glazes'
import { collectionScenes, placeholderScene } from './groups'
import { productScenes } from './products'

const PLACEHOLDER_NAME = /^still_(?<family>[\da-f]{8})_(?<variation>[\da-f]{8})$/
const COLLECTION_PREFIX = 'collection_'

function isKeyOf<T extends object>(table: T, key: string): key is keyof T & string {
  return Object.hasOwn(table, key)
}

/** The scene that a name from `names.ts` stands for. */
export function sceneNamed(name: string): Scene | undefined {
  const { family, variation } = PLACEHOLDER_NAME.exec(name)?.groups ?? {}
  if (family && variation) {
    return placeholderScene(Number.parseInt(family, 16), Number.parseInt(variation, 16))
  }

  if (name.startsWith(COLLECTION_PREFIX)) {
    const handle = name.slice(COLLECTION_PREFIX.length)
    return isKeyOf(collectionScenes, handle) ? collectionScenes[handle]?.() : undefined
  }

  const [form = '', glaze = '', view = '', ...rest] = name.split('_')
  const isProduct = isKeyOf(forms, form) && isKeyOf(glazes, glaze) && isKeyOf(productScenes, view)
  return isProduct && rest.length === 0 ? productScenes[view](form, glaze) : undefined
}
