import { graphql } from './graphql'

/** Selects a `Picture`. */
export const PictureFields = graphql(`
  fragment PictureFields on FileFieldInterface {
    url
    alt
    width
    height
    format
    focalPoint {
      x
      y
    }
    responsiveImage(imgixParams: { auto: [format], fit: max, w: 1600 }) {
      src
      width
      height
      base64
    }
  }
`)

export const BackdropVideoFields = graphql(`
  fragment BackdropVideoFields on FileFieldInterface {
    video {
      thumbnailUrl
      url: mp4Url(res: high)
      phoneUrl: mp4Url(res: medium)
    }
  }
`)

/** A linked record. Its address is looked up afterwards, which keeps nested queries cheap. */
export const RecordLink = graphql(`
  fragment RecordLink on RecordInterface {
    id
    _modelApiKey
    ... on ShopifyProductRecord {
      gid
    }
  }
`)

export const ScheduleFields = graphql(`
  fragment ScheduleFields on RecordInterface {
    _status
    _publicationScheduledAt
    _unpublishingScheduledAt
  }
`)

export const SeoTags = graphql(`
  fragment SeoTags on Tag {
    tag
    attributes
    content
  }
`)

export const ButtonFields = graphql(
  `
    fragment ButtonFields on ButtonRecord {
      label
      style
      action
      discountCode
      linkCollection
      linkUrl
      linkRecord {
        ...RecordLink
      }
      actionProduct {
        gid
      }
    }
  `,
  [RecordLink],
)

// These four stand for the blocks of all layers. `compose.ts` writes them out before sending.
export const Sections = graphql(`
  fragment Sections on RecordInterface {
    id
    _modelApiKey
  }
`)
export const TextBlocks = graphql(`
  fragment TextBlocks on RecordInterface {
    id
    _modelApiKey
  }
`)
export const ProductBlocks = graphql(`
  fragment ProductBlocks on RecordInterface {
    id
    _modelApiKey
  }
`)
export const InlineBlocks = graphql(`
  fragment InlineBlocks on RecordInterface {
    id
    _modelApiKey
  }
`)
