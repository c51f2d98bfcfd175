import { defineResolver, withoutMarkers } from '#vetrina/kit/server'
import type { Picture } from '#vetrina/kit/server'
import fragment from './fragment'

const PLAYERS: Record<string, (id: string) => string> = {
  youtube: (id) => `https://www.youtube-nocookie.com/embed/${id}?autoplay=1`,
  vimeo: (id) => `https://player.vimeo.com/video/${id}?autoplay=1&dnt=1`,
}

function embedUrlOf(video: { provider: string; providerUid: string } | null): string | undefined {
  if (!video) return undefined
  return PLAYERS[video.provider]?.(encodeURIComponent(video.providerUid))
}

function stillAt(url: string | undefined): Picture | null {
  if (!url) return null
  return {
    url,
    alt: '',
    width: null,
    height: null,
    format: 'jpg',
    focalPoint: null,
    responsiveImage: null,
  }
}

export default defineResolver(fragment, (block) => {
  const uploaded = block.upload?.video
  const external = uploaded ? null : withoutMarkers(block.externalVideo)
  const embedUrl = embedUrlOf(external)
  // It is where the play button leads without scripts.
  const fileUrl = uploaded?.mp4Url ?? uploaded?.streamingUrl ?? embedUrl
  if (!fileUrl) return null

  return {
    title: withoutMarkers(block.title || external?.title || block.caption || ''),
    caption: block.caption,
    poster: block.poster ?? stillAt(uploaded?.thumbnailUrl ?? external?.thumbnailUrl),
    muxPlaybackId: uploaded?.muxPlaybackId,
    embedUrl,
    fileUrl,
  }
})
