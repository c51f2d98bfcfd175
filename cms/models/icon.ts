/* DatoCMS has no attribute for an icon. It shows the emoji that a name begins with. */

const EMOJI = new RegExp('^\\p{RGI_Emoji}$', 'v')
const LEADING_EMOJI = new RegExp('^\\p{RGI_Emoji}\\s*', 'v')

export function assertIconIsEmoji({ apiKey, icon }: { apiKey: string; icon?: string }): void {
  if (icon === undefined || EMOJI.test(icon)) return
  throw new Error(`The icon of the block "${apiKey}" must be one emoji, such as 📏, not "${icon}".`)
}

export function withoutIcon(name: string): string {
  return name.replace(LEADING_EMOJI, '')
}
