import type { SelectedOption } from '#vetrina/shared/product'

/** A product without options has one variant, with a placeholder for them. */
export function realOptions(options: SelectedOption[]): SelectedOption[] {
  return options.filter(({ value }) => value !== 'Default Title')
}

/** Such as `Morning Mug (Moss / L)`. */
export function fullTitle(productTitle: string, options: SelectedOption[]): string {
  if (!options.length) return productTitle
  return `${productTitle} (${options.map(({ value }) => value).join(' / ')})`
}
