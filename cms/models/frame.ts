import { field } from './fields'
import type { Fields } from './types'

/** When and where something is shown. */
export const visibilityFields: Fields = {
  visible_from: field.dateTime('Visible from', { hint: 'Leave empty to show it at once.' }),
  visible_until: field.dateTime('Visible until', { hint: 'Leave empty to keep showing it.' }),
  markets: field.markets('Markets', { hint: 'Tick none to show it in every market.' }),
}

/** They come last in a section's form, and ungrouped: DatoCMS allows a block no fieldset. */
export const frameFields: Fields = {
  color_scheme: field.choice(
    'Colour scheme',
    { light: 'Light', tint: 'Tint', dark: 'Dark', accent: 'Accent' },
    { default: 'light' },
  ),
  spacing: field.choice(
    'Spacing',
    { none: 'None', small: 'Small', medium: 'Medium', large: 'Large' },
    { default: 'medium', hint: 'The room above and below.' },
  ),
  section_picture: field.picture('Background picture', {
    needsAlt: false,
    hint: 'A veil in the colour of the scheme keeps the text readable.',
  }),
  section_video: field.videoUpload('Background video', {
    hint: 'A few seconds that loop without sound. Visitors who ask for less motion or data see the picture instead.',
  }),
  anchor: field.value('Anchor', {
    hint: 'With the anchor "care", a link to #care jumps here.',
    pattern: { regex: '^[^#\\s]+$', description: 'Use no spaces and no #.' },
  }),
  ...visibilityFields,
}

const { section_picture, section_video, ...withoutBackground } = frameFields

/** For a block whose sections bring their own frames, and so would cover its background. */
export const outerFrameFields: Fields = withoutBackground
