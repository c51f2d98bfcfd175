import { getRequestURL } from 'h3'
import { MAX_SEARCH_LENGTH, readTerms } from '#vetrina/shared/search'
import { suggestions } from '../../lib/commerce/suggestions'
import { Refusal } from '../../lib/http/body'
import { defineEndpoint } from '../../lib/http/endpoint'
import { withExtras } from '../../lib/loaders/extras'

export default defineEndpoint(
  async (event) => {
    const terms = readTerms(getRequestURL(event).searchParams.get('q'))
    if (terms === null)
      throw new Refusal(
        400,
        'INVALID_INPUT',
        `A search may have at most ${MAX_SEARCH_LENGTH} characters.`,
      )
    return withExtras(await suggestions(terms))
  },
  { shared: true },
)
