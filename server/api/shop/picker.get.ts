import { getQuery } from 'h3'
import * as v from 'valibot'
import { MAX_SEARCH_LENGTH } from '#vetrina/shared/search'
import { lookUp, searchByTitle } from '../../lib/commerce/picker'
import { defineEndpoint, parseInput } from '../../lib/http/endpoint'

const schema = v.object({
  kind: v.picklist(['collection', 'product']),
  ids: v.optional(v.string()),
  q: v.optional(v.pipe(v.string(), v.maxLength(MAX_SEARCH_LENGTH)), ''),
  after: v.optional(v.string()),
})

/** For the plugin's Shopify picker. It shows nothing that the shop does not show everyone. */
export default defineEndpoint(
  async (event) => {
    const { kind, ids, q, after } = parseInput(schema, getQuery(event))
    return ids ? lookUp(kind, ids.split(',')) : searchByTitle(kind, q, after || null)
  },
  { shared: true },
)
