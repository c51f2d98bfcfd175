import { getRequestURL } from 'h3'
import { Refusal } from '../../lib/http/body'
import { defineEndpoint } from '../../lib/http/endpoint'
import { withExtras } from '../../lib/loaders/extras'
import { allowSharing } from '../../lib/scope'
import { choiceFor } from '../../lib/views/product'

/** Quick shop: `_handle` names the product, and the other parameters its options. */
export default defineEndpoint(async (event) => {
  allowSharing()
  const query = getRequestURL(event).searchParams
  const choice = await choiceFor(query.get('_handle') ?? '', query)
  if (!choice) throw new Refusal(404, 'NOT_FOUND', 'There is no such product.')
  return withExtras(choice)
})
