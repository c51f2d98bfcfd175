import fc from 'fast-check'
import { expect, it } from 'vitest'
import { english, translations } from '#vetrina-dictionary'
import { packPhrases, unpackPhrases } from '#vetrina/shared/packed-phrases'

it('our dictionaries are the same after packing, and smaller', () => {
  for (const phrases of [english, ...Object.values(translations)]) {
    const packed = packPhrases(phrases)
    expect(unpackPhrases(packed)).toEqual(phrases)
    expect(packed.length).toBeLessThanOrEqual(JSON.stringify(phrases).length)
  }
})

it("so is any site's", () => {
  const key = fc.stringMatching(/^[a-c.]{1,6}$/)
  const text = fc.stringOf(fc.constantFrom('a', ' ', '\t', '\n', '"', '{', '\\', '語'))
  const phrase = fc.oneof(text, fc.record({ one: text, other: text }))
  const roundTrip = fc.property(fc.dictionary(key, phrase), (phrases) => {
    expect(unpackPhrases(packPhrases(phrases))).toEqual(phrases)
  })
  fc.assert(roundTrip, { seed: 17 })
})
