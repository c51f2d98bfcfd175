/** Orders a product's webhooks. The second part tells those of one second apart. */
export type Stamp = [updatedAt: number, triggeredAt: number]

export const eventStamp = (
  updatedAt: string | undefined,
  triggeredAt: string | undefined,
): Stamp => [Date.parse(updatedAt ?? '') || 0, Date.parse(triggeredAt ?? '') || 0]

export const isBefore = (a: Stamp, b: Stamp): boolean => (a[0] - b[0] || a[1] - b[1]) < 0
