/** Orders a product's webhooks. The second part tells those of one second apart. */
export type Stamp = [updatedAt: number, triggeredAt: number]

function toMilliseconds(time: string | undefined): number {
  return Date.parse(time ?? '') || 0
}

export function eventStamp(updatedAt: string | undefined, triggeredAt: string | undefined): Stamp {
  return [toMilliseconds(updatedAt), toMilliseconds(triggeredAt)]
}

export function isBefore(stamp: Stamp, other: Stamp): boolean {
  const [updatedAt, triggeredAt] = stamp
  const [otherUpdatedAt, otherTriggeredAt] = other
  if (updatedAt !== otherUpdatedAt) return updatedAt < otherUpdatedAt
  return triggeredAt < otherTriggeredAt
}
