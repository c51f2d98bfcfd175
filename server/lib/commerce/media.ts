import type { FragmentOf } from 'gql.tada'
import type { ProductMedia } from '#vetrina/shared/product'
import { ImageFields } from './fragments'
import { graphql } from './graphql'

export const MediaFields = graphql(
  `
    fragment MediaFields on Media {
      __typename
      alt
      previewImage {
        ...ImageFields
      }
      ... on MediaImage {
        image {
          ...ImageFields
        }
      }
      ... on Video {
        sources {
          url
          mimeType
          height
        }
      }
      ... on ExternalVideo {
        embedUrl
        originUrl
      }
    }
  `,
  [ImageFields],
)

/** A 3D model shows as its preview. Media that Shopify is still processing has nothing to show. */
export function toMedia(media: FragmentOf<typeof MediaFields>): ProductMedia | undefined {
  const { alt, previewImage } = media
  if (media.__typename === 'ExternalVideo') {
    const { embedUrl, originUrl } = media
    return { kind: 'embed', image: previewImage, alt, embedUrl, pageUrl: originUrl }
  }
  if (media.__typename === 'Video') {
    // A browser takes the first source that it can play.
    const sources = media.sources
      .toSorted((one, other) => other.height - one.height)
      .map(({ url, mimeType }) => ({ url, mimeType }))
    return { kind: 'video', image: previewImage, alt, sources }
  }
  const image = media.__typename === 'MediaImage' ? media.image : previewImage
  return image ? { kind: 'image', image } : undefined
}
