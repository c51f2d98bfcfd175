import type { ApiObject } from '../graphql/api'
import { money } from '../store/money'
import type { Currency, Money } from '../store/money'
import type { Variant } from '../store/product'

/** `size` is in the smallest unit of the same type. */
const UNITS: Record<string, { type: string; size: number }> = {
  ML: { type: 'VOLUME', size: 1 },
  CL: { type: 'VOLUME', size: 10 },
  L: { type: 'VOLUME', size: 1000 },
  M3: { type: 'VOLUME', size: 1e6 },
  MG: { type: 'WEIGHT', size: 1 },
  G: { type: 'WEIGHT', size: 1000 },
  KG: { type: 'WEIGHT', size: 1e6 },
  MM: { type: 'LENGTH', size: 1 },
  CM: { type: 'LENGTH', size: 10 },
  M: { type: 'LENGTH', size: 1000 },
  M2: { type: 'AREA', size: 1 },
  ITEM: { type: 'COUNT', size: 1 },
}

function inSmallestUnit(value: number, unit: string): number {
  return value * (UNITS[unit]?.size ?? 1)
}

/** The price of the reference amount, such as one kilogram. `price` is in minor units. */
export function unitPrice(variant: Variant, price: number, currency: Currency): Money | null {
  const measurement = variant.unitPrice
  if (!measurement) return null
  const reference = inSmallestUnit(measurement.referenceValue, measurement.referenceUnit)
  const content = inSmallestUnit(measurement.quantityValue, measurement.quantityUnit)
  return money(Math.round((price * reference) / content), currency)
}

export function unitPriceMeasurement(variant: Variant): ApiObject | null {
  const measurement = variant.unitPrice
  if (!measurement) return null
  return { ...measurement, measuredType: UNITS[measurement.quantityUnit]?.type ?? null }
}
