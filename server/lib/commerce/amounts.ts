import type { Money } from '#vetrina/shared/money'

// Sums are made in whole thousandths, which are exact: no currency has more than three decimals.

export function sumInThousandths(amounts: (Money | null | undefined)[]): number {
  return amounts.reduce((sum, money) => sum + Math.round(Number(money?.amount ?? 0) * 1000), 0)
}

export function fromThousandths(thousandths: number, currencyCode: string): Money {
  return { amount: String(thousandths / 1000), currencyCode }
}
