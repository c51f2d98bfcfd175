import type { Attribute } from './attributes'
import type { AddChange } from './cart'

/** A text that may be longer gets a box of several lines. */
export const ONE_LINE_LENGTH = 100

/** Something that a product asks of its buyer. The answer becomes an attribute of the line. */
export interface LineField {
  /** The attribute's key. */
  key: string
  label: string
  hint?: string
  type: 'text' | 'longText' | 'choice' | 'email' | 'date'
  required?: boolean
  maxLength?: number
  choices?: string[]
}

/** What is wrong with each attribute, as a sentence, by its key. */
export type AttributeProblems = Record<string, string>

/** An addition that was refused for its attributes, with all it takes to try again. */
export interface RefusedItem {
  change: AddChange
  title: string
  path: string
  fields: LineField[]
  problems: AttributeProblems
}

export function valueOf(attributes: Attribute[] | undefined, wanted: string): string {
  return attributes?.find(({ key }) => key === wanted)?.value ?? ''
}
