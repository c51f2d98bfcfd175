/** A moment as a `datetime-local` field shows it in that time zone. */
export function toLocalInput(time: string | number, timeZone: string): string {
  return new Date(time).toLocaleString('sv-SE', { timeZone }).slice(0, 16).replace(' ', 'T')
}

export function fromLocalInput(local: string, timeZone: string): string {
  const asIfUtc = Date.parse(`${local}Z`)
  const corrected = (guess: number): number =>
    guess + asIfUtc - Date.parse(`${toLocalInput(guess, timeZone)}Z`)
  // Twice, since the first guess may lie on the other side of a change of clocks.
  return new Date(corrected(corrected(asIfUtc))).toISOString()
}
