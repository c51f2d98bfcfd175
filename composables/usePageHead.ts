import type { ReactiveHead } from '@unhead/vue'

/** On the server unhead escapes only the quotes of an attribute, so a typed `&amp;` would be read back as `&`. */
const asText = (content: string): string =>
  import.meta.server
    ? content.replaceAll('&', '&amp;').replaceAll('<', '&lt;').replaceAll('>', '&gt;')
    : content

/** Writes the site's and the view's tags into the head. */
export function usePageHead(): void {
  const page = usePage()
  const { market } = useMarket()
  const t = useT()

  useHead(() => {
    const { site, view, failure } = page.value
    const title = failure ? t(`failure.${failure}.title`) : view?.head.title
    const heads = view ? [site.head, view.head] : [site.head]
    return {
      htmlAttrs: {
        lang: market.languageTag,
        style: site.accent
          ? `--brand-accent:${site.accent.color};--brand-on-accent:${site.accent.text}`
          : undefined,
      },
      title: title && !title.includes(site.name) ? `${title} – ${site.name}` : title || site.name,
      // The page is cached and sets no cookie, so without scripts this request is what remembers a campaign.
      noscript: [
        { innerHTML: '<img src="/api/campaign" alt="" hidden>', tagPosition: 'bodyClose' },
      ],
      meta: heads
        .flatMap((head) => head.meta)
        .map((tag) => ({ ...tag, content: asText(tag.content ?? '') })),
      link: heads.flatMap((head) => head.link),
      script: heads
        .flatMap((head) => head.jsonLd)
        .map((data) => ({
          type: 'application/ld+json',
          innerHTML: JSON.stringify(data).replace(/</g, '\\u003c'),
        })),
    } as object as ReactiveHead
  })
}
