import { jsonLdId, jsonLdOf } from '../shared/json-ld'
import { packPhrases, unpackPhrases } from '../shared/packed-phrases'
import type { Phrase } from '../shared/translate'

/** By dictionary, of which a server has one for each language. */
const packed = new WeakMap<object, string>()

function packOnce(phrases: Record<string, Phrase>): string {
  const text = packed.get(phrases) ?? packPhrases(phrases)
  packed.set(phrases, text)
  return text
}

function reduceOnServer(): void {
  const nuxtApp = useNuxtApp()
  const { data } = nuxtApp.payload

  // The reducers see every value of the payload, so what they compare with is looked up before.
  let phrases: Record<string, Phrase> | undefined
  let jsonLd: object[] = []
  nuxtApp.hook('app:rendered', () => {
    phrases = data.document?.phrases
    if (nuxtApp.ssrContext?.hasJsonLdInHead) jsonLd = jsonLdOf(data.page)
  })

  definePayloadReducer('Phrases', (value) => phrases && value === phrases && packOnce(phrases))
  definePayloadReducer('JsonLd', (value) => {
    const index = jsonLd.indexOf(value)
    return index >= 0 && jsonLdId(index)
  })
}

function reviveInBrowser(): void {
  definePayloadReviver('Phrases', unpackPhrases)
  definePayloadReviver('JsonLd', (id) =>
    JSON.parse(document.getElementById(id)?.textContent ?? '{}'),
  )
}

/**
 * Takes the repetition out of the payload, which reads in the browser as it did on the server. The
 * dictionary is packed, and the structured data is read back from the page's head.
 */
export default definePayloadPlugin(() => {
  if (import.meta.server) reduceOnServer()
  else reviveInBrowser()
})
