import { graphql, PictureFields } from '#vetrina/kit/cms'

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
