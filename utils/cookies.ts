export function readBrowserCookie(name: string): string | undefined {
  return document.cookie
    .split('; ')
    .find((pair) => pair.startsWith(`${name}=`))
    ?.slice(name.length + 1)
}

/** Without `maxAge`, in seconds, it ends with the browser's session. */
export function writeBrowserCookie(name: string, value: string, maxAge?: number): void {
  document.cookie = `${name}=${encodeURIComponent(value)}; path=/; samesite=lax${maxAge ? `; max-age=${maxAge}` : ''}${location.protocol === 'https:' ? '; secure' : ''}`
}
