import { beforeEach, expect, it, vi } from 'vitest'
import { copyKeylessCart } from '#vetrina/server/lib/commerce/cart/copy'

interface Input {
  lines: { merchandiseId: string }[]
  note?: string
}

const storefront = vi.hoisted(() => vi.fn())
vi.mock('#vetrina/server/lib/commerce/client', () => ({ storefront }))
vi.mock('#vetrina/server/lib/commerce/cart/queue', () => ({
  inTurn: (_cartId: string, work: () => unknown) => work(),
}))

const themeCart = {
  id: 'theme',
  note: 'Wrap it',
  attributes: [{ key: 'Gift', value: 'Yes' }],
  discountCodes: [],
  buyerIdentity: { countryCode: 'US' },
  lines: {
    nodes: ['vase', 'mug'].map((id) => ({ merchandise: { id }, quantity: 1, attributes: [] })),
    pageInfo: { hasNextPage: false },
  },
}

let sent: Input[] = []
beforeEach(() => {
  sent = []
})

/** Shopify refuses the first new cart because of this field, and accepts the next. */
function refuseOnce(field: string[]): void {
  storefront.mockImplementation(async (_document: unknown, { input }: { input?: Input }) => {
    if (!input) return { cart: themeCart }
    sent.push(input)
    if (sent.length === 1) return { result: { cart: null, userErrors: [{ field }] } }
    return { result: { cart: { ...themeCart, id: 'copy' }, userErrors: [] } }
  })
}

it.each([[['input', 'note']], [['input', 'attributes', '0', 'value']]])(
  'copies every line alone when Shopify refuses %j',
  async (field) => {
    refuseOnce(field)
    expect(await copyKeylessCart('theme')).toBe('copy')
    expect(sent[1]).toEqual({ lines: sent[0]?.lines })
  },
)

it('keeps the note and the other lines when Shopify refuses one line', async () => {
  refuseOnce(['input', 'lines', '1', 'attributes', '0'])
  expect(await copyKeylessCart('theme')).toBe('copy')
  expect(sent[1]).toMatchObject({ note: 'Wrap it', lines: [{ merchandiseId: 'mug' }] })
})
