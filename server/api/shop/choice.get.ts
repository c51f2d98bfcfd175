import { getRequestURL } from 'h3'
import { Refusal } from '../../lib/http/body'
import { defineEndpoint } from '../../lib/http/endpoint'
import { withExtras } from '../../lib/loaders/extras'
import { choiceFor } from '../../lib/views/product'

/** Quick shop: `_handle` names the product, and the other parameters its options. */
export default defineEndpoint(
  async (event) => {
    const query = getRequestURL(event).searchParams
    const choice = await choiceFor(query.get('_handle') ?? '', query, { withTable: true })
    if (!choice) throw new Refusal(404, 'NOT_FOUND', 'There is no such product.')
    return withExtras(choice)
  },
  { shared: true },
)
