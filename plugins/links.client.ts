import { withPreview } from '#vetrina/shared/preview'

const NOT_A_PAGE = /^\/api\/|\/(?:discount|cart)\/.|\.(?:xml|txt|atom)$/

/** One handler makes every plain link and search form navigate on the client, in HTML that never hydrates too. */
export default defineNuxtPlugin(() => {
  const router = useRouter()
  const site = useSite()
  const go = (address: string, replace = false): void =>
    void router[replace ? 'replace' : 'push'](withPreview(address, site.value.preview))

  document.addEventListener('click', (event) => {
    const link = (event.target as Element).closest?.('a[href]')
    if (
      !(link instanceof HTMLAnchorElement) ||
      event.defaultPrevented ||
      event.button ||
      event.metaKey ||
      event.ctrlKey ||
      event.shiftKey ||
      event.altKey
    )
      return
    if (
      link.origin !== location.origin ||
      link.target ||
      link.matches('[download], [data-reload], [href^="#"]') ||
      NOT_A_PAGE.test(link.pathname) ||
      /[?&]discount=/.test(link.search)
    )
      return
    event.preventDefault()
    go(link.pathname + link.search + link.hash, link.hasAttribute('data-replace'))
  })

  document.addEventListener('submit', (event) => {
    const form = event.target as HTMLFormElement
    const action = new URL(form.getAttribute('action') ?? '', location.href)
    if (event.defaultPrevented || form.getAttribute('method') || action.origin !== location.origin)
      return
    event.preventDefault()
    const query = String(
      new URLSearchParams(
        [...new FormData(form)].filter(([, value]) => value) as [string, string][],
      ),
    )
    go(action.pathname + (query && `?${query}`))
  })
})
