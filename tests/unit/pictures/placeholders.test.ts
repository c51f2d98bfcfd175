import { expect, it } from 'vitest'
import { demoCatalog } from '#vetrina/sandbox/demo/catalog'
import { withPlaceholderImages } from '#vetrina/sandbox/pictures'

it('draws the remote pictures of a description, and leaves its links', () => {
  const descriptionHtml =
    '<a href="https://example.com/care">Care</a>' +
    '<IMG alt="A > B" src=//pictures.invalid/a.jpg srcset="https://pictures.invalid/b.jpg 2x">'
  const products = demoCatalog().products.map((product) => ({ ...product, descriptionHtml }))
  const [product] = withPlaceholderImages({ shopName: 'Shop', products }).products
  expect(product?.descriptionHtml).toMatch(/ src="\/cdn\/shop\/files\/still_\w+\.jpg\?v=1"/)
  expect(product?.descriptionHtml).toContain('href="https://example.com/care"')
  expect(product?.descriptionHtml).not.toContain('pictures.invalid')
})
