const DAY_MS = 86_400_000

/** A moment as a `datetime-local` field shows it in that time zone. */
export function toLocalInput(time: string | number, timeZone: string): string {
  // Swedish writes dates as ISO 8601 does, but with a space before the time.
  const swedish = new Date(time).toLocaleString('sv-SE', { timeZone })
  return swedish.slice(0, 'YYYY-MM-DD hh:mm'.length).replace(' ', 'T')
}

/**
 * Where clocks change, this follows `Temporal`: a time that comes twice is the first, and a skipped
 * one is read by the clock of before the change.
 */
export function fromLocalInput(local: string, timeZone: string): string {
  const wantedClock = Date.parse(`${local}Z`)

  function offsetAt(moment: number): number {
    return Date.parse(`${toLocalInput(moment, timeZone)}Z`) - moment
  }

  const byEarlierClock = wantedClock - offsetAt(wantedClock - DAY_MS)
  const byLaterClock = wantedClock - offsetAt(wantedClock + DAY_MS)
  const exact = [byEarlierClock, byLaterClock].find(
    (moment) => moment + offsetAt(moment) === wantedClock,
  )
  return new Date(exact ?? byEarlierClock).toISOString()
}
