import { GraphQLError } from 'graphql'
import type { ASTVisitor, ValidationContext, ValidationRule } from 'graphql'

/** The version of the schemas in `schemas/shopify`. */
export const API_VERSION = '2026-10'

const OLDEST_VERSION = '2026-01'
/** Shopify supports each quarter's version for a year. These are those of `API_VERSION`'s day. */
export const SUPPORTED_VERSIONS = [OLDEST_VERSION, '2026-04', '2026-07', API_VERSION]

const QUARTERLY_VERSION = /^20\d\d-(?:01|04|07|10)$/

/** The version that added a field or an argument that the sandbox implements, by its name. */
const ADDED_IN: Record<string, string> = {
  'Cart.discountApplications': '2026-07',
  'BaseCartLine.viewKey': '2026-07',
  'CartLine.viewKey': '2026-07',
  'CartDiscountAllocation.sourceDiscountApplication': '2026-07',
  'CartAutomaticDiscountAllocation.sourceDiscountApplication': '2026-07',
  'CartCodeDiscountAllocation.sourceDiscountApplication': '2026-07',
  'BaseCartLine.discountAllocations(lineLevelOnly:)': '2026-07',
  'CartLine.discountAllocations(lineLevelOnly:)': '2026-07',
  'Mutation.cartLinesRemove(viewKeys:)': '2026-07',
}

/**
 * The version that answers a request, or undefined when the path names none. Shopify serves a
 * retired version as its oldest supported one, and says so only in a header.
 */
export function servedVersion(requested: string): string | undefined {
  if (requested === 'unstable') return requested
  if (!QUARTERLY_VERSION.test(requested)) return undefined
  if (requested < OLDEST_VERSION) return OLDEST_VERSION
  if (requested > API_VERSION) return API_VERSION
  return requested
}

/** There is one schema for all versions, so this rule refuses what an older version lacks. */
export function versionRule(version: string): ValidationRule {
  return (context: ValidationContext): ASTVisitor => {
    const currentField = (): string =>
      `${context.getParentType()?.name}.${context.getFieldDef()?.name}`

    function check(name: string): void {
      const addedIn = ADDED_IN[name]
      if (!addedIn || version === 'unstable' || version >= addedIn) return
      context.reportError(new GraphQLError(`${name} doesn't exist in API version ${version}.`))
    }

    return {
      Field: () => check(currentField()),
      Argument: (node) => check(`${currentField()}(${node.name.value}:)`),
    }
  }
}
