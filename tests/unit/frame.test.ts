import { describe, expect, it } from 'vitest'
import { marketToOffer } from '#vetrina/components/site/market-offer'
import { socialNetworkAt } from '#vetrina/components/site/social-networks'
import { backdropOf } from '#vetrina/server/lib/views/backdrop'
import type { Picture } from '#vetrina/shared/content'
import type { Market } from '#vetrina/shared/markets'

describe('the market to offer', () => {
  const markets = ['en-US', 'en-GB', 'de-DE', 'de-CH', 'fr-CH'].map(
    (languageTag) => ({ languageTag, country: languageTag.slice(3) }) as Market,
  )

  it.each([
    ['en-US', ['de'], 'de-DE'],
    ['en-US', ['de-ch', 'en'], 'de-CH'],
    ['en-US', ['de-AT'], 'de-DE'],
    ['en-US', ['sv', 'fr-FR', 'en'], 'fr-CH'],
    ['de-DE', ['en-GB'], 'en-GB'],
    ['en-US', ['en-GB', 'de'], undefined],
    ['de-CH', ['sv', 'de', 'en'], undefined],
    ['en-US', ['sv'], undefined],
    ['en-US', [], undefined],
  ])('in %s, for a browser that prefers %j, is %s', (currentTag, preferred, offered) => {
    const current = markets.find(({ languageTag }) => languageTag === currentTag)!
    expect(marketToOffer(markets, current, preferred)?.languageTag).toBe(offered)
  })
})

it.each([
  ['https://www.instagram.com/shop', 'Instagram'],
  ['https://de.pinterest.com/shop', 'Pinterest'],
  ['https://www.pinterest.co.uk/shop', 'Pinterest'],
  ['https://twitter.com/shop', 'X'],
  ['https://instagram.example.com/shop', 'instagram.example.com'],
  ['https://www.example.social/@shop', 'example.social'],
])('the profile %s is named %s', (address, name) => {
  expect(socialNetworkAt(address).name).toBe(name)
})

describe('a section’s background', () => {
  const picture = { url: 'picture.jpg' } as Picture
  const video = { thumbnailUrl: 'still.jpg', url: 'high.mp4', phoneUrl: null }

  it('is absent while DatoCMS lacks the fields', () => {
    expect(backdropOf({})).toBeUndefined()
  })

  it('takes a still from a video that has no picture, and one file for all screens', () => {
    expect(backdropOf({ sectionVideo: { video } })).toMatchObject({
      picture: { url: 'still.jpg' },
      video: { url: 'high.mp4', phoneUrl: 'high.mp4' },
    })
  })

  it('is the picture alone while the video has no MP4', () => {
    const sectionVideo = { video: { ...video, url: null } }
    expect(backdropOf({ sectionPicture: picture, sectionVideo })).toEqual({ picture })
  })
})
