import { createError, defineEventHandler, getRouterParam, readRawBody } from 'h3'
import type { H3Event, Router } from 'h3'
import * as v from 'valibot'
import { cleanHandle } from '../catalog/handle'
import { PRODUCT_STATUSES } from '../catalog/types'
import { allOrders } from './orders'
import type { Order } from './orders'
import type { Shop } from './shop'
import { gid } from './store/ids'
import type { Product } from './store/product'

const amount = v.pipe(
  v.union([v.string(), v.number()]),
  v.transform(String),
  v.regex(/^\d+(?:\.\d{1,2})?$/, 'An amount looks like 12.50'),
)
const common = {
  title: v.pipe(v.string(), v.nonEmpty()),
  handle: v.pipe(v.string(), v.transform(cleanHandle), v.nonEmpty()),
  webhook: v.boolean(),
}
const productChange = v.partial(
  v.strictObject({
    ...common,
    price: amount,
    compareAtPrice: v.nullable(amount),
    quantity: v.pipe(v.number(), v.integer()),
    status: v.picklist(PRODUCT_STATUSES),
    tags: v.array(v.string()),
  }),
)

async function readChange<Schema extends v.GenericSchema>(
  event: H3Event,
  schema: Schema,
): Promise<v.InferOutput<Schema>> {
  const result = v.safeParse(v.pipe(v.string(), v.parseJson(), schema), await readRawBody(event))
  if (!result.success) throw createError({ statusCode: 400, data: v.summarize(result.issues) })
  return result.output
}

function named<T>(event: H3Event, kind: string, find: (handle: string) => T | undefined): T {
  const handle = getRouterParam(event, 'handle', { decode: true })!
  const found = find(handle)
  if (!found) throw createError({ statusCode: 404, data: `No ${kind} has the handle ${handle}.` })
  return found
}

const describe = ({ id, handle, title, status, variants }: Product): object => ({
  id: gid('Product', id),
  handle,
  title,
  status,
  variants: variants.map(({ id, price, quantity }) => ({
    id: gid('ProductVariant', id),
    price,
    quantity,
  })),
})

/** An order as the merchant sees it, hidden attributes included. */
function describeOrder(shop: Shop, order: Order): object {
  return {
    id: gid('Order', order.number),
    name: `#${order.number}`,
    email: shop.customers.get(order.customerId ?? '')?.email ?? null,
    processedAt: order.processedAt,
    note: order.note,
    attributes: order.attributes,
    total: order.total,
    lines: order.lines.map((line) => ({
      title: line.title,
      variantTitle: line.variantTitle,
      sku: line.sku,
      sellingPlan: line.planName,
      quantity: line.quantity,
      price: line.price,
      attributes: line.attributes,
    })),
  }
}

/** What a merchant does in Shopify's admin. Each answers once its webhook has been tried. */
export function controlRoutes(shop: Shop, router: Router): Router {
  const { inventory, webhooks } = shop
  const product = (event: H3Event): Product =>
    named(event, 'product', (handle) => inventory.productByHandle(handle))
  return router
    .get(
      '/_sandbox/orders',
      defineEventHandler(() => allOrders(shop).map((order) => describeOrder(shop, order))),
    )
    .patch(
      '/_sandbox/products/:handle',
      defineEventHandler(async (event) => {
        const {
          webhook = true,
          price,
          compareAtPrice,
          quantity,
          ...fields
        } = await readChange(event, productChange)
        const before = product(event)
        if (
          fields.handle &&
          (inventory.productByHandle(fields.handle)?.id ?? before.id) !== before.id
        )
          throw createError({ statusCode: 422, data: `The handle ${fields.handle} is taken.` })
        const each = Object.fromEntries(
          Object.entries({ price, compareAtPrice, quantity }).filter(
            ([, value]) => value !== undefined,
          ),
        )
        const after = inventory.editProduct(before.id, {
          ...fields,
          variants: Object.fromEntries(before.variants.map(({ position }) => [position, each])),
        })
        if (webhook) await webhooks.product('update', after)
        return describe(after)
      }),
    )
    .delete(
      '/_sandbox/products/:handle',
      defineEventHandler(async (event) => {
        const deleted = inventory.editProduct(product(event).id, { deleted: true })
        await webhooks.product('delete', deleted)
        return describe(deleted)
      }),
    )
    .use(
      '/_sandbox/collections/:handle',
      defineEventHandler(async (event) => {
        const isDeletion = event.method === 'DELETE'
        const { webhook = true, ...fields } = isDeletion
          ? { webhook: true, deleted: true }
          : await readChange(event, v.partial(v.strictObject(common)))
        const collection = inventory.editCollection(
          named(event, 'collection', (handle) => inventory.collectionByHandle(handle)).id,
          fields,
        )
        if (webhook) await webhooks.collection(isDeletion ? 'delete' : 'update', collection)
        return {
          id: gid('Collection', collection.id),
          handle: collection.handle,
          title: collection.title,
        }
      }),
      ['patch', 'delete'],
    )
}
