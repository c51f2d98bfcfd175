import { declareSecrets, redact } from '#vetrina/server/lib/redact'

const SECRET_SETTING = /^NUXT_\w*(?:TOKEN|SECRET|KEY|CLIENT_ID|REDIS_URL)$/
/** A shorter value is a mistake, and hiding it would garble the words that contain it. */
const SHORTEST_SECRET = 8
/** Whoever has a cart's id or its checkout address can read and change the cart. */
const CART_REFERENCE =
  /(gid:\/\/shopify\/Cart\/|\/cart\/c\/|\/checkouts\/|[?&](?:key|cart)=)[^\s"'`]+/g

/** A service's error may quote what it was sent, and a report is made to be passed on. */
export function withoutSecrets(text: string): string {
  const secrets = Object.entries(process.env).filter(
    ([name, value = '']) => SECRET_SETTING.test(name) && value.length >= SHORTEST_SECRET,
  )
  declareSecrets(secrets.map(([name]) => name))
  return redact(text).replace(CART_REFERENCE, '$1…')
}
