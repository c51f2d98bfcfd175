export const LOCALE_ARGUMENTS = 'locale: SiteLocale, fallbackLocales: [SiteLocale!]'

/** What every record and block has. */
export const RECORD_FIELDS = `
  id: ItemId!
  _modelApiKey: String!
  _status: ItemStatus!
  _isValid: BooleanType!
  _createdAt: DateTime!
  _updatedAt: DateTime!
  _publishedAt: DateTime
  _firstPublishedAt: DateTime
  _publicationScheduledAt: DateTime
  _unpublishingScheduledAt: DateTime
  _editingUrl: String
  _seoMetaTags(locale: SiteLocale): [Tag!]!
`

/** A file that is known to be a picture or a video has more fields that cannot be null. */
function fileFields(kind?: 'image' | 'video'): string {
  const ifImage = kind === 'image' ? '!' : ''
  const ifVideo = kind === 'video' ? '!' : ''
  const ifEither = kind ? '!' : ''
  return `{
    id: UploadId!
    _editingUrl: String
    _createdAt: DateTime!
    _updatedAt: DateTime!
    url(imgixParams: ImgixParams): String!
    basename: String!
    filename: String!
    format: String!
    mimeType: String!
    md5: String!
    size: IntType!
    tags: [String!]!
    colors: [ColorField!]!
    author: String
    copyright: String
    notes: String
    width: IntType${ifEither}
    height: IntType${ifEither}
    alt(${LOCALE_ARGUMENTS}): String
    title(${LOCALE_ARGUMENTS}): String
    customData(${LOCALE_ARGUMENTS}): CustomData!
    focalPoint(${LOCALE_ARGUMENTS}): focalPoint${ifImage}
    responsiveImage(
      imgixParams: ImgixParams, sizes: String, ${LOCALE_ARGUMENTS}
    ): ResponsiveImage${ifImage}
    video: UploadVideoField${ifVideo}
  }`
}

/** The output types that every project has, as far as the sandbox implements them. */
export const FIXED_TYPES = `
  scalar BooleanType
  scalar IntType
  scalar FloatType
  scalar Date
  scalar DateTime
  scalar ItemId
  scalar UploadId
  scalar JsonField
  scalar CustomData
  scalar MetaTagAttributes

  enum ItemStatus { draft updated published }
  interface RecordInterface { ${RECORD_FIELDS} }
  type CollectionMetadata { count: IntType! }
  type Tag { tag: String! attributes: MetaTagAttributes content: String }

  type LatLonField { latitude: FloatType! longitude: FloatType! }
  type ColorField {
    red: IntType!
    green: IntType!
    blue: IntType!
    alpha: IntType!
    hex: String!
    cssRgb: String!
  }
  type SeoField {
    title: String
    description: String
    image: FileField
    noIndex: BooleanType
    twitterCard: String
  }
  type VideoField {
    url: String!
    provider: String!
    providerUid: String!
    thumbnailUrl: String!
    title: String!
    width: IntType!
    height: IntType!
  }

  interface FileFieldInterface ${fileFields()}
  type FileField implements FileFieldInterface ${fileFields()}
  type ImageFileField implements FileFieldInterface ${fileFields('image')}
  type VideoFileField implements FileFieldInterface ${fileFields('video')}
  type focalPoint { x: FloatType! y: FloatType! }

  type ResponsiveImage {
    src: String!
    srcSet: String!
    webpSrcSet: String!
    sizes: String!
    width: IntType!
    height: IntType!
    aspectRatio: FloatType!
    alt: String
    title: String
    base64: String
    bgColor: String
  }
  input ImgixParams {
    w: FloatType
    h: FloatType
    dpr: FloatType
    q: IntType
    ar: String
    fit: ImgixParamsFit
    fm: ImgixParamsFm
    auto: [ImgixParamsAuto!]
    crop: [ImgixParamsCrop!]
  }
  enum ImgixParamsFit { clip crop max min }
  enum ImgixParamsFm { jpg png webp avif gif }
  enum ImgixParamsAuto { format compress }
  enum ImgixParamsCrop { top bottom left right focalpoint }

  type UploadVideoField {
    muxPlaybackId: String!
    muxAssetId: String!
    streamingUrl: String!
    thumbnailUrl(format: MuxThumbnailFormatType = jpg): String!
    mp4Url(res: VideoMp4Res): String
    width: IntType!
    height: IntType!
    duration: Int
    framerate: Int
    blurUpThumb: String
    alt(${LOCALE_ARGUMENTS}): String
    title(${LOCALE_ARGUMENTS}): String
  }
  enum MuxThumbnailFormatType { jpg png gif }
  enum VideoMp4Res { low medium high }

  type Site {
    locales: [SiteLocale!]!
    noIndex: BooleanType
    favicon: FileField
    faviconMetaTags(variants: [FaviconType] = [icon]): [Tag!]!
    globalSeo(${LOCALE_ARGUMENTS}): GlobalSeoField
  }
  type GlobalSeoField {
    siteName: String
    titleSuffix: String
    twitterAccount: String
    facebookPageUrl: String
    fallbackSeo: SeoField
  }
  enum FaviconType { icon appleTouchIcon msApplication }
`
