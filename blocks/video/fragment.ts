import { PictureFields } from '#vetrina/server/lib/content/fragments'
import { graphql } from '#vetrina/server/lib/content/graphql'

export default graphql(
  `
    fragment VideoBlock on VideoRecord {
      title
      caption
      poster {
        ...PictureFields
      }
      upload {
        video {
          muxPlaybackId
          streamingUrl
          thumbnailUrl
          mp4Url(res: high)
        }
      }
      externalVideo {
        url
        provider
        providerUid
        thumbnailUrl
        title
      }
    }
  `,
  [PictureFields],
)
