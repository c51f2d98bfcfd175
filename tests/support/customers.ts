import { Visitor } from './http'

type Site = { url: string }

/** Goes through Shopify's sign-in pages from `url`, and gives the callback that they lead back to. */
export async function callbackFrom(site: Site, url: string, email: string) {
  const shopify = new Visitor(site)
  const codePage = await shopify.submit(url, { email })
  const code = /<strong>(\d+)/.exec(codePage.text)![1]!
  return (await shopify.submit(url, { email, code })).location!
}

export async function signIn(site: Site, visitor: Visitor, email: string) {
  const { location } = await visitor.get('/api/account/login')
  await visitor.get(await callbackFrom(site, location!, email))
  return visitor
}

/** The text of the checkout page that the visitor's cart leads to, or '' if it leads to none. */
export async function checkoutText(visitor: Visitor, query = '') {
  const { location } = await visitor.get(`/api/checkout${query}`)
  return location?.includes('/cart/c/') ? (await visitor.get(location)).text : ''
}
