export interface PageHead {
  title: string
  meta: Record<string, string>[]
  link: Record<string, string>[]
  jsonLd: object[]
}

/** What one page needs. Paths in a view have no market prefix: `SiteLink` adds it. */
export interface View {
  head: PageHead
  /** By market id, this page's path (with the query worth keeping) in each market that has it. */
  alternates: Record<string, string>
  /** What the preview bar tells an editor about this page. */
  draftNotice?: string
}

export type FailureStatus = 400 | 404 | 503

/** The header of a request for a page that nobody has opened yet. Nothing private answers it. */
export const PREFETCH_HEADER = 'x-prefetch'

/** The header with which a page's render asks for its view, since it reads the site's frame too. */
export const WITH_SITE_HEADER = 'x-with-site'

/** What the browser needs to know about a view in order to keep it. */
export interface ViewFacts {
  /** It is the same for everyone. */
  isShared?: boolean
  /** The version of the site's frame that goes with it. */
  siteVersion?: string
}

/** The body of every reply under `/api/views`. A redirect's `to` has its market's prefix. */
export type ViewResult<T extends View = View> =
  | ({ view: T } & ViewFacts)
  | { redirect: { to: string; status: 301 | 302 } }
  | { failure: FailureStatus; draftNotice?: string }
