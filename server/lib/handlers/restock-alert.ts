import type { H3Event } from 'h3'
import { namedVariants } from '../commerce/product-kinds'
import type { NamedVariant } from '../commerce/product-kinds'
import { optional } from '../failures'
import { absoluteUrl } from '../http/absolute-url'
import { addressLimit } from '../http/address-limit'
import { takesRestockAlerts } from '../settings'
import { signUp } from '../signup'
import type { SignupOutcome } from '../signup'

const allowsLookup = addressLimit(30, 60)

function describeVariant({ id, sku, title, path, product }: NamedVariant): object {
  return {
    topic: 'back_in_stock',
    productId: product.id,
    handle: product.handle,
    variantId: id,
    sku,
    title,
    url: absoluteUrl(path),
  }
}

/** A sign-up for one variant. What the endpoint is told about it comes from Shopify alone. */
export async function askForRestockAlert(
  event: H3Event,
  fields: unknown,
  variantId: string,
): Promise<{ outcome: SignupOutcome; productPath?: string }> {
  if (!takesRestockAlerts()) return { outcome: 'failed' }
  if (!allowsLookup(event)) return { outcome: 'tooFast' }
  const [variant] = await optional('the variant', () => namedVariants([variantId]), [])
  if (!variant) return { outcome: 'failed' }
  const outcome = await signUp(event, fields, describeVariant(variant))
  return { outcome, productPath: variant.path }
}
