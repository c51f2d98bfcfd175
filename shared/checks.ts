/** In the order in which they are listed. */
export const FINDING_KINDS = [
  'link',
  'gone',
  'clash',
  'form',
  'alt',
  'translation',
  'expired',
  'unchecked',
] as const

export type FindingKind = (typeof FINDING_KINDS)[number]

/** One row of the content check. */
export interface Finding {
  kind: FindingKind
  /** The record's title, then the labels of the blocks and fields that lead to the fault. */
  trail: string[]
  /** The address, name, locale or date that is at fault. */
  detail?: string
  /** Opens the field in the editor. */
  editingUrl?: string
}

export interface ContentCheck {
  findings: Finding[]
  /** Whether the site has an endpoint for forms. */
  deliversForms: boolean
}
