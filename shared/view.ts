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

/** The body of every reply under `/api/views`. A redirect's `to` has its market's prefix. */
export type ViewResult<T extends View = View> =
  | { view: T }
  | { redirect: { to: string; status: 301 | 302 } }
  | { failure: FailureStatus; draftNotice?: string }
