/* Structured Text has no mark for these, and as ordinary text 10³ would read as 103. */

const ORDINARY = '0123456789+-() '
const RAISED = '⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻⁽⁾ '
const LOWERED = '₀₁₂₃₄₅₆₇₈₉₊₋₍₎ '

/** The text of a `<sup>` or a `<sub>` in Unicode's own characters, if it has one for each. */
export function raisedOrLowered(tagName: string, words: string): string | undefined {
  const alphabet = tagName === 'sup' ? RAISED : LOWERED
  const positions = [...words].map((character) => ORDINARY.indexOf(character))
  if (positions.includes(-1)) return undefined
  return positions.map((position) => alphabet[position]).join('')
}
