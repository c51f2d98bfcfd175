const YOUTUBE =
  /^https:\/\/(?:youtu\.be\/|(?:www\.|m\.)?youtube\.com\/(?:watch\?(?:.*&)?v=|shorts\/|embed\/))([\w-]+)/
const VIMEO = /^https:\/\/(?:www\.)?vimeo\.com\/(\d+)/

/**
 * The value of a video field for a YouTube or Vimeo address, or null for any other. DatoCMS asks
 * the provider for the title, size and thumbnail. The studio works offline, so it makes them up.
 */
export function externalVideoFrom(url: string): object | null {
  const common = { url, title: 'Video', width: 1280, height: 720 }

  const youtubeId = YOUTUBE.exec(url)?.[1]
  if (youtubeId) {
    const thumbnail = `https://i.ytimg.com/vi/${youtubeId}/hqdefault.jpg`
    return { ...common, provider: 'youtube', provider_uid: youtubeId, thumbnail_url: thumbnail }
  }

  const vimeoId = VIMEO.exec(url)?.[1]
  if (vimeoId) return { ...common, provider: 'vimeo', provider_uid: vimeoId, thumbnail_url: '' }
  return null
}
