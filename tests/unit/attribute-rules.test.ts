import { describe, expect, it } from 'vitest'
import { faultOf, settleRecipient, zoneOffset } from '#vetrina/server/lib/cart/attribute-rules'
import { recipientFields } from '#vetrina/shared/gift-recipient'
import type { LineField } from '#vetrina/shared/line-fields'

const NOW = new Date('2027-03-01T02:00:00Z')
const SEND = '__shopify_send_gift_card_to_recipient'

const listOf = (values: Record<string, string>) =>
  Object.entries(values).map(([key, value]) => ({ key, value }))

describe('the fault of an answer', () => {
  it.each<[Partial<LineField>, string, string | undefined]>([
    [{}, '', undefined],
    [{ required: true }, '', 'missing'],
    [{ required: true }, ' \u200b\n', 'missing'],
    [{ maxLength: 3 }, ' Åsa ', undefined],
    [{ maxLength: 3 }, '🙂🙂🙂', undefined],
    [{ maxLength: 3 }, 'Anna', 'tooLong'],
    [{ maxLength: 3 }, '\u200b'.repeat(4), 'tooLong'],
    [{ type: 'choice', choices: ['Red'] }, 'Red', undefined],
    [{ type: 'choice', choices: ['Red'] }, 'red', 'badChoice'],
    [{ type: 'email' }, 'ann@example.com', undefined],
    [{ type: 'email' }, 'ann@example', 'badEmail'],
    [{ type: 'date' }, '2027-03-01', undefined],
    [{ type: 'date' }, '2027-05-30', undefined],
    [{ type: 'date' }, '2027-05-31', 'badDay'],
    [{ type: 'date' }, '2027-02-28', 'badDay'],
    [{ type: 'date' }, '2027-04-31', 'badDay'],
    [{ type: 'date' }, 'soon', 'badDay'],
  ])('to %j with %j is %s', (rules, value, fault) => {
    const field: LineField = { key: 'Key', label: 'Label', type: 'text', ...rules }
    expect(faultOf(field, listOf({ Key: value }), NOW)).toBe(fault)
  })

  it('counts today where the shopper is', () => {
    const field: LineField = { key: 'Send on', label: 'Day', type: 'date' }
    const inNewYork = listOf({ 'Send on': '2027-02-28', '__shopify_offset': '300' })
    expect(faultOf(field, inNewYork, NOW)).toBeUndefined()
  })
})

describe("a gift card's recipient", () => {
  const settle = (values: Record<string, string>) =>
    settleRecipient(listOf(values), recipientFields(String), -60)

  it('leaves no trace when the form is empty', () => {
    const settled = settle({ [SEND]: 'if_present', __shopify_offset: '300' })
    expect(settled).toEqual({ attributes: [], fields: [] })
  })

  it("leaves a site's own attributes alone", () => {
    expect(settle({ Message: 'Hi' })).toEqual({ attributes: listOf({ Message: 'Hi' }), fields: [] })
  })

  it.each<Record<string, string>>([{ [SEND]: 'if_present', Message: 'Hi' }, { [SEND]: 'on' }])(
    'needs an address after %j',
    (values) => {
      expect(settle(values).fields[0]).toMatchObject({ key: 'Recipient email', required: true })
    },
  )

  it("takes the market's time zone when the browser told none", () => {
    const given = { 'Recipient email': 'ann@example.com', 'Send on': '2027-03-02' }
    const expected = listOf({ ...given, [SEND]: 'if_present', __shopify_offset: '-60' })
    expect(settle(given).attributes).toEqual(expected)
  })
})

it.each([
  ['UTC', 0],
  ['America/New_York', 300],
  ['Asia/Kolkata', -330],
])('%s is %i minutes behind UTC', (timeZone, minutes) => {
  expect(zoneOffset(timeZone, NOW)).toBeCloseTo(minutes)
})
