export function readBrowserCookie(name: string): string | undefined {
  const pair = document.cookie.split('; ').find((pair) => pair.startsWith(`${name}=`))
  return pair?.slice(name.length + 1)
}

/** Without `maxAge`, in seconds, it ends with the browser's session. */
export function writeBrowserCookie(name: string, value: string, maxAge?: number): void {
  const parts = [`${name}=${encodeURIComponent(value)}`, 'path=/', 'samesite=lax']
  if (maxAge) parts.push(`max-age=${maxAge}`)
  if (location.protocol === 'https:') parts.push('secure')
  document.cookie = parts.join('; ')
}
