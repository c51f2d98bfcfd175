/** Carries a short-lived grant, so that preview needs no cookie and no CDN answers it. */
export const GRANT_PARAM = '_draft'
/** The moment that the site is shown as of. */
export const AS_OF_PARAM = '_at'
export const PREVIEW_PARAMS = [GRANT_PARAM, AS_OF_PARAM]

export interface PreviewState {
  grant: string
  asOf: string | null
}

function editQuery(url: string, edit: (pairs: string[]) => string[]): string {
  const [, path, query = '', hash = ''] = /^([^?#]*)(?:\?([^#]*))?(#.*)?$/s.exec(url)!
  const edited = edit(query.split('&').filter(Boolean)).join('&')
  return path + (edited && `?${edited}`) + hash
}

export function withQuery(url: string, query: string): string {
  return query ? editQuery(url, (pairs) => [...pairs, query]) : url
}

/** Without a preview, it takes the parameters off. */
export function withPreview(url: string, preview?: PreviewState | null): string {
  const own = preview
    ? [
        `${GRANT_PARAM}=${preview.grant}`,
        ...(preview.asOf ? [`${AS_OF_PARAM}=${encodeURIComponent(preview.asOf)}`] : []),
      ]
    : []
  return editQuery(url, (pairs) => [
    ...pairs.filter((pair) => !PREVIEW_PARAMS.includes(pair.split('=')[0]!)),
    ...own,
  ])
}
