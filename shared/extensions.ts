import type { DataByBlock } from '#vetrina-block-resolvers'
import type { ExtraFieldsByModel, ModelKey } from '#vetrina-models'

/* Types that follow from the `models/` and `blocks/` folders of all layers. */

export type { ModelKey }

/** What the `extend.ts` files of a model add to its view, as `extra`. */
export type ExtraFields<Key extends ModelKey> = ExtraFieldsByModel[Key]

/** The data of a block, with what its `extend.ts` files add. */
export type BlockData<Key extends keyof DataByBlock> = DataByBlock[Key]
