import type { PickerOption, SelectedOption } from '#vetrina/shared/product'

/*
 * A combined listing shows several products as the options of one. The Storefront API does not say
 * which options stand for products, so that is worked out from a sample of the variants.
 */

export interface ListedVariant {
  options: SelectedOption[]
  /** Of the product that it belongs to. */
  handle: string
}

function valueOf(options: readonly SelectedOption[], name: string): string | undefined {
  return options.find((option) => option.name === name)?.value
}

/** Whether no product has been seen with two values of this option. */
export function choosesProduct(name: string, sample: readonly ListedVariant[]): boolean {
  const products = new Set(sample.map(({ handle }) => handle))
  const pairs = new Set(sample.map(({ handle, options }) => `${handle} ${valueOf(options, name)}`))
  return pairs.size === products.size
}

/** The handle of the product that a whole choice belongs to, if the sample shows it. */
export function ownerOf(
  choice: readonly SelectedOption[],
  sample: readonly ListedVariant[],
): string | undefined {
  const deciding = choice.filter(({ name }) => choosesProduct(name, sample))
  if (!deciding.length) return undefined
  const agrees = ({ options }: ListedVariant): boolean =>
    deciding.every(({ name, value }) => valueOf(options, name) === value)
  return sample.find(agrees)?.handle
}

/** Gives each value that leads to another product than `ownHandle` that product's handle. */
export function withOwners(
  picker: PickerOption[],
  ownHandle: string,
  sample: readonly ListedVariant[],
): PickerOption[] {
  if (!sample.length) return picker
  const chosen = picker.map(({ name, selected }) => ({ name, value: selected }))
  return picker.map((option, position) => ({
    ...option,
    values: option.values.map((value) => {
      const owner = ownerOf(chosen.with(position, { name: option.name, value: value.name }), sample)
      return owner && owner !== ownHandle ? { ...value, handle: owner } : value
    }),
  }))
}
