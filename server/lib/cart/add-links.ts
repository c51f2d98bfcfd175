import type { H3Event } from 'h3'
import { hasProblem } from '#vetrina/shared/cart'
import type { AddChange } from '#vetrina/shared/cart'
import { fieldsInGroup } from '#vetrina/shared/cart-forms'
import type { Fields } from '#vetrina/shared/cart-forms'
import { readPost } from '../http/posts'
import { localTarget, seeOther } from '../http/redirects'
import { describeFailure } from './failure'
import { fieldsOf, parseChange } from './input'
import { keepRefusedItem } from './refused-item'
import { seeCart } from './reply'
import { VisitorCart } from './visitor-cart'

/** A theme's form has more fields, such as `form_type` and `options[Size]`, which mean nothing. */
function toChange(fields: Fields): AddChange {
  return parseChange({
    action: 'add',
    variantId: fields.id,
    quantity: fields.quantity || undefined,
    sellingPlanId: fields.selling_plan,
    attributes: fieldsInGroup(fields, 'properties'),
  })
}

/** A theme's `/cart/add`, as a link or as the post of its product form. */
export async function followAddLink(event: H3Event, query: URLSearchParams): Promise<void> {
  try {
    const posted = event.method === 'POST' ? fieldsOf(await readPost(event)) : {}
    const fields: Fields = { ...Object.fromEntries(query), ...posted }
    const cart = await VisitorCart.open()
    const { notices } = await cart.change(toChange(fields))

    const target = fields.return_to
    if (typeof target !== 'string' || hasProblem(notices)) return await seeCart(event, { notices })
    return await seeOther(event, localTarget(target, '/cart'))
  } catch (error) {
    await keepRefusedItem(error)
    return seeCart(event, { notices: [describeFailure(error).notice] })
  }
}
