import { navigateTo as navigateAsGiven } from '#app'
import { useRouteInMarket } from './in-market'

/** Nuxt's `navigateTo`, within this market. With `external`, the address is taken as it is. */
export const navigateTo: typeof navigateAsGiven = (to, options) => {
  if (options?.external) return navigateAsGiven(to, options)
  const inMarket = useRouteInMarket()
  return navigateAsGiven(inMarket(to || '/'), options)
}
