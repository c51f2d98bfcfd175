import { HEADER, simple, toCsv, writeCatalog } from '../support/catalogs'
import { expect, expectAccessible, test, visit } from '../support/fixtures'
import { startShop } from '../support/shop'
import type { Shop } from '../support/shop'

const DESCRIPTION = `<li>Bare</li><p><a href="/products/scarf">The scarf</a></p>
  <iframe src="https://www.youtube.com/embed/abc" title="At the wheel"></iframe>`
const COLOURS = ['Crème', ...Array.from({ length: 104 }, (_, index) => `Tone ${index + 1}`)]

function scarfRow(colour: string, index: number) {
  const product = index ? ['', '', '', ''] : ['Scarf', '', 'Things', 'Color']
  return ['scarf', ...product, colour, '', '', '20', '', '', '']
}

let shop: Shop
test.beforeAll(async () => {
  const rows = [HEADER, simple('bowl', 'Bowl', '10', '', DESCRIPTION), ...COLOURS.map(scarfRow)]
  shop = await startShop({ catalog: writeCatalog(toCsv(rows)) })
})
test.afterAll(() => shop.stop())
// The demo shop is not needed here.
test.use({ baseURL: undefined })

test('a description keeps its list and its market, and loads its video on a click', async ({
  page,
}) => {
  const played: string[] = []
  await page.route(/youtube/, (route) => {
    played.push(route.request().url())
    return route.fulfill({ contentType: 'text/html', body: '<title>Player</title>' })
  })
  await visit(page, `${shop.url}/en-jp/products/bowl`)
  await expect(page.getByRole('list').filter({ hasText: 'Bare' })).toBeVisible()
  await expect(page.getByRole('link', { name: 'The scarf' })).toHaveAttribute(
    'href',
    '/en-jp/products/scarf',
  )
  await expectAccessible(page)
  expect(played).toEqual([])

  await page.getByRole('link', { name: 'Play video: At the wheel' }).click()
  await expect(page.getByTitle('Play video: At the wheel')).toBeVisible()
  await expect.poll(() => played).toEqual(['https://www.youtube-nocookie.com/embed/abc?autoplay=1'])
})

test('a long filter can be searched, and says that it is cut', async ({ page }) => {
  await visit(page, `${shop.url}/collections/all`)
  const colours = page.getByRole('group', { name: 'Color' })
  await expect(colours).toContainText('Only the first 100 can be listed.')
  await expectAccessible(page)

  await colours.getByRole('searchbox').fill('creme')
  await expect(colours.getByRole('checkbox')).toHaveCount(1)
  await colours.getByRole('checkbox').check()
  await expect(page).toHaveURL(/\/collections\/all\?filter\.v\.option\.color=Cr%C3%A8me$/)
})
