import { videoEmbed } from '#vetrina/server/lib/commerce/markup/video-embed'

/** A picture or a video that must be uploaded. */
export interface FileEmbed {
  kind: 'picture' | 'video'
  url: string
  /** A picture's alternative text, or a video's title. */
  label: string
  caption: string
}

export interface ExternalVideoEmbed {
  kind: 'external video'
  provider: 'youtube' | 'vimeo'
  id: string
  url: string
  label: string
  caption: string
}

/** As the table block stores it. */
export interface TableEmbed {
  kind: 'table'
  caption: string
  header: string
  rows: string
}

/** What becomes a block. */
export type Embed = FileEmbed | ExternalVideoEmbed | TableEmbed

/**
 * From a frame's address. The video block plays one public video, so a playlist and Vimeo's
 * unlisted videos give nothing.
 */
export function externalVideo(frameUrl: string, label: string): ExternalVideoEmbed | undefined {
  const video = videoEmbed(frameUrl)
  if (!video) return undefined
  const { host, pathname, searchParams } = new URL(video.embedUrl)
  const id = pathname.split('/').at(-1) ?? ''
  if (id === 'videoseries' || searchParams.has('h')) return undefined

  const common = { kind: 'external video', id, label, caption: '' } as const
  if (host === 'player.vimeo.com') {
    return { ...common, provider: 'vimeo', url: `https://vimeo.com/${id}` }
  }
  return { ...common, provider: 'youtube', url: video.pageUrl }
}
