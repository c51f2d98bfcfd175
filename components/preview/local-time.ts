/** A moment as a `datetime-local` field shows it in that time zone. */
export function toLocalInput(time: string | number, timeZone: string): string {
  // Swedish writes dates as ISO 8601 does, but with a space before the time.
  const swedish = new Date(time).toLocaleString('sv-SE', { timeZone })
  return swedish.slice(0, 'YYYY-MM-DD hh:mm'.length).replace(' ', 'T')
}

export function fromLocalInput(local: string, timeZone: string): string {
  const wantedClock = Date.parse(`${local}Z`)

  function corrected(guess: number): number {
    const clockAtGuess = Date.parse(`${toLocalInput(guess, timeZone)}Z`)
    return guess + wantedClock - clockAtGuess
  }

  // Twice, since the first guess may lie on the other side of a change of clocks.
  return new Date(corrected(corrected(wantedClock))).toISOString()
}
