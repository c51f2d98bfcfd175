import { withoutMarkers } from '#vetrina/shared/markers'
import { defineResolver } from '#vetrina/server/lib/views/define-block'
import fragment from './fragment'

const PLAYERS: Record<string, (id: string) => string> = {
  youtube: (id) => `https://www.youtube-nocookie.com/embed/${id}?autoplay=1`,
  vimeo: (id) => `https://player.vimeo.com/video/${id}?autoplay=1&dnt=1`,
}

export default defineResolver(fragment, ({ title, caption, poster, upload, externalVideo }) => {
  const external = upload?.video ? null : withoutMarkers(externalVideo)
  const embedUrl = external
    ? PLAYERS[external.provider]?.(encodeURIComponent(external.providerUid))
    : undefined
  // It is where the play button leads without scripts.
  const fileUrl = upload?.video ? (upload.video.mp4Url ?? upload.video.streamingUrl) : embedUrl
  const still = upload?.video?.thumbnailUrl ?? external?.thumbnailUrl
  if (!fileUrl) return null
  return {
    title: withoutMarkers(title || external?.title || caption || ''),
    caption,
    poster:
      poster ??
      (still
        ? {
            url: still,
            alt: '',
            width: null,
            height: null,
            format: 'jpg',
            focalPoint: null,
            responsiveImage: null,
          }
        : null),
    muxPlaybackId: upload?.video?.muxPlaybackId,
    embedUrl,
    fileUrl,
  }
})
