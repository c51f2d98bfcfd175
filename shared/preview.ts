/** Carries a short-lived grant, so that preview needs no cookie and no CDN answers it. */
export const GRANT_PARAM = '_draft'
/** The moment that the site is shown as of. */
export const AS_OF_PARAM = '_at'
export const PREVIEW_PARAMS = [GRANT_PARAM, AS_OF_PARAM]

export interface PreviewState {
  grant: string
  asOf: string | null
}

/** Something that the preview bar tells an editor. */
export interface PreviewNotice {
  text: string
  /** Opens the field that it is about. */
  editingUrl?: string
}

/** It works on the `name=value` pairs as written, so that the rest keeps its encoding. */
function editQuery(url: string, edit: (pairs: string[]) => string[]): string {
  const hashStart = url.includes('#') ? url.indexOf('#') : url.length
  const hash = url.slice(hashStart)
  const [path, ...queryParts] = url.slice(0, hashStart).split('?')

  const pairs = queryParts.join('?').split('&').filter(Boolean)
  const query = edit(pairs).join('&')
  return query ? `${path}?${query}${hash}` : `${path}${hash}`
}

export function withQuery(url: string, query: string): string {
  return query ? editQuery(url, (pairs) => [...pairs, query]) : url
}

function isPreviewPair(pair: string): boolean {
  const [name = ''] = pair.split('=')
  return PREVIEW_PARAMS.includes(name)
}

/** Without a preview, it takes the parameters off. */
export function withPreview(url: string, preview?: PreviewState | null): string {
  return editQuery(url, (pairs) => {
    const edited = pairs.filter((pair) => !isPreviewPair(pair))
    if (preview) edited.push(`${GRANT_PARAM}=${preview.grant}`)
    if (preview?.asOf) edited.push(`${AS_OF_PARAM}=${encodeURIComponent(preview.asOf)}`)
    return edited
  })
}
