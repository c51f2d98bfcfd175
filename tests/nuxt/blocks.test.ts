import { mockNuxtImport, mountSuspended } from '@nuxt/test-utils/runtime'
import { expect, it, vi } from 'vitest'
import { ContentSections, ProductPrice } from '#components'

// What the server would have put in the payload.
mockNuxtImport('useDocumentState', async () => {
  const { english } = await import('#vetrina-dictionary')
  return () => ({
    marketId: 'us',
    siteUrl: 'http://localhost:3000',
    analytics: null,
    phrases: english,
  })
})
mockNuxtImport('useSite', () => () => ({ value: {} }))

const section = (type: string, data: object) => ({ id: type, type, data })
const usd = (amount: string) => ({ amount, currencyCode: 'USD' })

it('a block that cannot be rendered leaves the rest of the page', async () => {
  const errors = vi.spyOn(console, 'error').mockImplementation(() => {})
  const page = await mountSuspended(ContentSections, {
    props: {
      sections: [
        section('table', { rows: null, header: null }),
        section('badge', { label: 'Still here' }),
      ],
    },
  })
  await expect.poll(() => page.text()).toBe('Still here')
  expect(errors.mock.calls.join()).toContain('"block":"table"')
})

it('a sale price is announced as one, and strikes the old price', async () => {
  const price = await mountSuspended(ProductPrice, {
    props: {
      pricing: {
        price: usd('85.0'),
        compareAtPrice: usd('120.0'),
        unitPrice: { price: usd('8.5'), per: '100 g' },
      },
    },
  })
  expect([price.text(), price.get('s').text()]).toEqual([
    'Sale price$85.00Regular price$120.00$8.50 / 100 g',
    '$120.00',
  ])
})
