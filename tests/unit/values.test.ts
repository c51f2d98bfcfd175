import { vercelStegaEncode } from '@vercel/stega'
import GithubSlugger from 'github-slugger'
import { describe, expect, it } from 'vitest'
import { merge } from '#vetrina/cms/setup/merge'
import { fromLocalInput } from '#vetrina/components/preview/local-time'
import { orderState } from '#vetrina/server/lib/account/order-state'
import { plainText, readingMinutes } from '#vetrina/server/lib/content/text/export'
import { prepareText } from '#vetrina/server/lib/content/text/prepare'
import { createScope, runInScope } from '#vetrina/server/lib/scope'
import { formatDay } from '#vetrina/shared/dates'
import { withoutMarkers } from '#vetrina/shared/markers'
import { formatMoney } from '#vetrina/shared/money'
import { dast, paragraph, span } from '../support/cms'

it('formats money and days by the market alone', () => {
  expect(formatMoney({ amount: '1234.5', currencyCode: 'EUR' }, 'de-DE')).toBe('1.234,50\u00A0€')
  expect(formatMoney({ amount: '1500.0', currencyCode: 'JPY' }, 'en-JP')).toBe('¥1,500')
  expect(formatDay('2026-03-01', 'en-US')).toBe('March 1, 2026')
})

it('strips editing markers, and leaves the joiners of emoji and scripts', () => {
  expect(withoutMarkers({ text: `👩‍👩‍👧 می‌خواهم${vercelStegaEncode({ href: 'x' })}` })).toEqual({
    text: '👩‍👩‍👧 می‌خواهم',
  })
})

it('reads a local time on either side of a change of clocks', () => {
  expect(
    ['2027-03-28T01:30', '2027-03-28T03:30'].map((time) => fromLocalInput(time, 'Europe/Berlin')),
  ).toEqual(['2027-03-28T00:30:00.000Z', '2027-03-28T01:30:00.000Z'])
})

it.each([
  ['cancelled', { cancelledAt: '2026-12-01T10:00:00Z', financialStatus: 'PAID' }],
  ['cancelled', { financialStatus: 'VOIDED' }],
  ['unpaid', { financialStatus: 'EXPIRED' }],
  ['refunded', { financialStatus: 'REFUNDED', fulfillmentStatus: 'FULFILLED' }],
  ['confirmed', { financialStatus: 'AUTHORIZED' }],
])('calls an order %s: %o', (state, order) => {
  expect(orderState({ cancelledAt: null, fulfillmentStatus: 'UNFULFILLED', ...order })).toBe(state)
})

describe('Structured Text', () => {
  const prepare = (value: unknown) =>
    runInScope(createScope(), () =>
      prepareText(
        value,
        { blocks: [], inlineBlocks: [], links: [], received: new Set() },
        new GithubSlugger(),
      ),
    )

  it('counts null and an empty span as empty', async () => {
    expect([await prepare(null), await prepare(dast(paragraph('')))]).toEqual([null, null])
  })

  it("skips what the response lacks, and keeps a link's words", async () => {
    const text = await prepare(
      dast(
        paragraph('One'),
        { type: 'block', item: 'absent' },
        paragraph({ type: 'itemLink', item: 'absent', children: [span('words')] }),
        paragraph('Two'),
      ),
    )
    expect(text!.value).toEqual(dast(paragraph('One'), paragraph('words'), paragraph('Two')))
    expect(plainText(text)).toBe('One words Two')
  })

  it('gives headings unique anchors in any script', async () => {
    const text = await prepare(
      dast(
        ...['Pflege & Öl', '抹茶の点て方', '抹茶の点て方', '?!'].map((words) => ({
          type: 'heading',
          level: 2,
          children: [span(words)],
        })),
      ),
    )
    expect(text!.headings.map(({ id }) => id)).toEqual([
      'pflege--öl',
      '抹茶の点て方',
      '抹茶の点て方-1',
      'section',
    ])
  })

  it('counts reading time in a script without spaces', () => {
    expect(readingMinutes('今日は良い天気です。'.repeat(120), 'ja')).toBe(3)
  })
})

it("set-up keeps a team's pattern, since DatoCMS takes one kind or the other", () => {
  const theirs = { slug_format: { predefined_pattern: 'webpage_slug' } }
  expect(merge(theirs, { slug_format: { custom_pattern: '^[^/]+$' }, required: {} })).toEqual({
    ...theirs,
    required: {},
  })
})
