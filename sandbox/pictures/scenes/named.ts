import type { Scene } from '../render/scene'
import { forms } from './forms'
import { glazes } from './glazes'
import { collectionScenes, placeholderScene } from './groups'
import { productScenes } from './products'

function isKeyOf<T extends object>(table: T, key: string): key is keyof T & string {
  return Object.hasOwn(table, key)
}

/** The scene that a name from `names.ts` stands for. */
export function sceneNamed(name: string): Scene | undefined {
  const still = /^still_([\da-f]{8})_([\da-f]{8})$/.exec(name)
  if (still) return placeholderScene(Number.parseInt(still[1]!, 16), Number.parseInt(still[2]!, 16))

  const [first = '', second = '', view = '', ...rest] = name.split('_')
  if (first === 'collection' && !view && isKeyOf(collectionScenes, second))
    return collectionScenes[second]!()
  if (
    !rest.length &&
    isKeyOf(forms, first) &&
    isKeyOf(glazes, second) &&
    isKeyOf(productScenes, view)
  )
    return productScenes[view](first, second)
  return undefined
}
