import { mountSuspended } from '@nuxt/test-utils/runtime'
import { describe, expect, it, onTestFinished, vi } from 'vitest'
import { createApp, createSSRApp, defineComponent, h } from 'vue'
import {
  ContentSections,
  ProductCard,
  ProductPrice,
  ProductPurchase,
  SiteFrame,
  SiteOutlet,
  UiPicture,
} from '#components'
import { serverRenderedElement } from '#vetrina/internals/vue-hydration'
import type { ProductCardData, ProductChoice, Variant } from '#vetrina/shared/product'

const usd = (amount: string) => ({ amount, currencyCode: 'USD' })
const pricing = { price: usd('32.0'), compareAtPrice: null, unitPrice: null }

it('a block that cannot be rendered leaves the rest of the page', async () => {
  const errors = vi.spyOn(console, 'error').mockImplementation(() => {})
  onTestFinished(() => errors.mockRestore())
  const section = (type: string, data: Record<string, unknown>) => ({ id: type, type, data })
  const sections = [
    section('table', { rows: null, header: null }),
    section('badge', { label: 'Still here' }),
  ]

  const page = await mountSuspended(ContentSections, { props: { sections } })
  await expect.poll(() => page.text()).toBe('Still here')
  await expect.poll(() => errors.mock.calls.join()).toContain('"block":"table"')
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

describe('a card', () => {
  const mug = { ...pricing, id: '1', handle: 'mug', title: 'Mug', available: true }
  const mount = (change: Partial<ProductCardData>, badge?: string) =>
    mountSuspended(ProductCard, {
      props: { product: { ...mug, ...change } as ProductCardData, badge },
    })

  it('shows an offer’s badge in place of “Sale”', async () => {
    expect((await mount({ compareAtPrice: usd('40.0') })).text()).toMatch(/Sale(?! price)/)
    expect((await mount({ compareAtPrice: usd('40.0') }, 'New')).text()).not.toMatch(
      /Sale(?! price)/,
    )
  })

  it('that is sold out says so whatever the badge, and has no quick shop', async () => {
    const card = await mount({ available: false }, 'New')
    expect(card.text()).toContain('Sold out')
    expect(card.find('[data-quick-shop]').exists()).toBe(false)
  })
})

describe('the purchase form', () => {
  const variant = {
    ...pricing,
    id: 'variant',
    available: true,
    quantityRule: { minimum: 4, maximum: null, increment: 4 },
    sellingPlans: [{ ...pricing, id: 'monthly', name: 'Monthly', price: usd('28.0') }],
  } as Variant
  const mug = { handle: 'mug', title: 'Mug', options: [], variant } as unknown as ProductChoice
  const mount = (change: Partial<ProductChoice> = {}) =>
    mountSuspended(ProductPurchase, { props: { choice: { ...mug, ...change } } })

  it('steps from any typed quantity to one that can be bought', async () => {
    const form = await mount()
    const quantity = form.get<HTMLInputElement>('[name=quantity]')
    await quantity.setValue(5)
    await form.get('[aria-label="Increase quantity"]').trigger('click')
    expect(quantity.element.value).toBe('8')
    expect(form.text()).toContain('Minimum 4 · In steps of 4')
  })

  it('shows the price of the chosen plan', async () => {
    const form = await mount()
    expect(form.get('[aria-live]').text()).toBe('$32.00')
    await form.get('[value=monthly]').setValue()
    expect(form.get('[aria-live]').text()).toBe('$28.00')
  })

  it('offers no single purchase of what needs a plan', async () => {
    const form = await mount({ requiresSellingPlan: true })
    expect(form.text()).not.toContain('One-time purchase')
    expect(form.get('[aria-live]').text()).toBe('$28.00')
  })

  it('posts no variant for a combination that does not exist', async () => {
    const form = await mount({ variant: null })
    expect(form.find('[name=variantId]').exists()).toBe(false)
    expect(form.get('button:disabled').text()).toBe('Unavailable')
  })
})

it('a picture with another for phones offers both, and loads first only when told to', async () => {
  const picture = (src: string) => ({
    url: src,
    alt: 'A vase',
    width: 800,
    height: 600,
    format: 'jpg',
    focalPoint: null,
    responsiveImage: { src, width: 800, height: 600, base64: null },
  })
  const props = { picture: picture('/wide?w=800'), phone: picture('/tall?w=800'), sizes: '100vw' }
  const shown = await mountSuspended(UiPicture, { props })
  expect(shown.get('source').attributes('srcset')).toContain('/tall?w=800&dpr=0.5 400w')
  expect(shown.get('img').attributes()).toMatchObject({ src: '/wide?w=800', loading: 'lazy' })

  await shown.setProps({ priority: true })
  expect(shown.get('img').attributes('loading')).toBeUndefined()
})

it('the frame stands around its content, with no server behind it', async () => {
  const frame = await mountSuspended(SiteFrame, { slots: { default: () => 'The content' } })
  expect(frame.get('header').text()).toContain('Test shop')
  expect(frame.get('main').text()).toBe('The content')
})

it('an empty outlet has no markup', async () => {
  const parent = defineComponent(() => () => h('p', [h(SiteOutlet, { name: 'footer' })]))
  const shown = await mountSuspended(parent)
  expect(shown.element.children).toHaveLength(0)
  expect(shown.text()).toBe('')
})

describe('what we rely on in Vue’s hydration', () => {
  function mountOverServerHtml(create: typeof createApp) {
    const container = document.createElement('div')
    container.innerHTML = '<section><p>From the server</p></section>'
    const original = container.firstElementChild
    let seen: Element | null = null
    const sleeper = defineComponent(() => {
      seen = serverRenderedElement()
      return () => h('section')
    })
    create(sleeper).mount(container)
    return { container, original, seen }
  }

  it('a component sees the server’s element, and an empty render leaves its children', () => {
    const { container, original, seen } = mountOverServerHtml(createSSRApp)
    expect(seen).toBe(original)
    expect(container.textContent).toBe('From the server')
  })

  it('a component that is not hydrating sees none', () => {
    expect(mountOverServerHtml(createApp).seen).toBeNull()
  })
})
