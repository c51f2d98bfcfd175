import type { FragmentOf } from 'gql.tada'
import type { Backdrop, Picture } from '#vetrina/shared/content'
import type { BackdropVideoFields } from '../content/fragments'

/** Both are absent until `vetrina setup` has run. */
export interface BackdropValues {
  sectionPicture?: Picture | null
  sectionVideo?: FragmentOf<typeof BackdropVideoFields> | null
}

function stillAt(url: string): Picture {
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

export function backdropOf({ sectionPicture, sectionVideo }: BackdropValues): Backdrop | undefined {
  const video = sectionVideo?.video
  if (!video) return sectionPicture ? { picture: sectionPicture } : undefined

  const picture = sectionPicture ?? stillAt(video.thumbnailUrl)
  // DatoCMS has no MP4 of a video that it is still encoding.
  if (!video.url) return { picture }
  return { picture, video: { url: video.url, phoneUrl: video.phoneUrl ?? video.url } }
}
