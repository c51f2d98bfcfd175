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
export function separateFields(values: FieldValues): { fields: FieldValues; frame: FrameValues } {
  const { id, _modelApiKey, _editingUrl, sectionPicture, sectionVideo, ...content } = values
  const { colorScheme, spacing, anchor, visibleFrom, visibleUntil, markets, ...fields } = content
  const frame = { colorScheme, spacing, anchor, visibleFrom, visibleUntil, markets }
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
