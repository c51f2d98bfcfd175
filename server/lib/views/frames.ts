import type { BlockDefinition } from '#vetrina/cms/models/types'
import type { Frame } from '#vetrina/shared/content'
import type { Dated } from '../content/visibility'
import type { BackdropValues } from './backdrop'

type FieldValues = Record<string, unknown>

export interface FrameValues extends Dated, BackdropValues {
  colorScheme?: string | null
  spacing?: string | null
  anchor?: string | null
}

const DEFAULT_SCHEME = 'light'
const DEFAULT_SPACING = 'medium'

/** Tells the block's own fields from those that identify it and those of its frame. */
export function separateFields(
  values: FieldValues,
  { ownsBackground }: Pick<BlockDefinition, 'ownsBackground'> = {},
): { fields: FieldValues; frame: FrameValues } {
  const { id, _modelApiKey, _editingUrl, ...content } = values
  const { colorScheme, spacing, anchor, visibleFrom, visibleUntil, markets, ...rest } = content
  const frame = { colorScheme, spacing, anchor, visibleFrom, visibleUntil, markets } as FrameValues
  if (ownsBackground) return { fields: rest, frame }

  const { sectionPicture, sectionVideo, ...fields } = rest
  return { fields, frame: { ...frame, sectionPicture, sectionVideo } as FrameValues }
}

function chosen(value: string | null | undefined, usual: string): string | undefined {
  return value && value !== usual ? value : undefined
}

/** Where a section keeps the default scheme or spacing, it takes that of the `outer` frame. */
export function frameOf({ colorScheme, spacing, anchor }: FrameValues, outer?: Frame): Frame {
  return {
    scheme: chosen(colorScheme, DEFAULT_SCHEME) ?? outer?.scheme ?? DEFAULT_SCHEME,
    spacing: chosen(spacing, DEFAULT_SPACING) ?? outer?.spacing ?? DEFAULT_SPACING,
    anchor: anchor || null,
  }
}
