const LOCALE = 'locale: SiteLocale, fallbackLocales: [SiteLocale!]'

export const LOCALE_ARGUMENTS = LOCALE

export const RECORD_FIELDS = `
  id: ItemId! _modelApiKey: String! _status: ItemStatus! _isValid: BooleanType! _createdAt: DateTime! _updatedAt: DateTime!
  _publishedAt: DateTime _firstPublishedAt: DateTime _publicationScheduledAt: DateTime _unpublishingScheduledAt: DateTime
  _editingUrl: String _seoMetaTags(locale: SiteLocale): [Tag!]!`

function fileFields(kind?: 'image' | 'video'): string {
  const [image, video, sized] = [kind === 'image', kind === 'video', !!kind].map((certain) =>
    certain ? '!' : '',
  )
  return `{
    id: UploadId! _editingUrl: String _createdAt: DateTime! _updatedAt: DateTime! url(imgixParams: ImgixParams): String!
    basename: String! filename: String! format: String! mimeType: String! md5: String! size: IntType! tags: [String!]! colors: [ColorField!]!
    author: String copyright: String notes: String width: IntType${sized} height: IntType${sized}
    alt(${LOCALE}): String title(${LOCALE}): String customData(${LOCALE}): CustomData! focalPoint(${LOCALE}): focalPoint${image}
    responsiveImage(imgixParams: ImgixParams, sizes: String, ${LOCALE}): ResponsiveImage${image} video: UploadVideoField${video}
  }`
}

const equality = (type: string): string => `eq: ${type} neq: ${type} in: [${type}] notIn: [${type}]`
const comparison = (type: string): string =>
  ['eq', 'neq', 'gt', 'gte', 'lt', 'lte'].map((operator) => `${operator}: ${type}`).join(' ')
const membership = (type: string): string =>
  `eq: [${type}] allIn: [${type}] anyIn: [${type}] notIn: [${type}]`
const EXISTS = 'exists: BooleanType'
const TEXT = `matches: StringMatchesFilter notMatches: StringMatchesFilter isBlank: BooleanType isPresent: BooleanType ${EXISTS}`

const FILTERS = {
  ItemId: equality('ItemId'),
  Slug: equality('String'),
  Status: equality('ItemStatus'),
  Link: `${equality('ItemId')} ${EXISTS}`,
  File: `${equality('UploadId')} ${EXISTS}`,
  String: `${equality('String')} ${TEXT}`,
  Text: TEXT,
  StructuredText: TEXT,
  Integer: `${comparison('IntType')} ${EXISTS}`,
  Float: `${comparison('FloatType')} ${EXISTS}`,
  Date: `${comparison('Date')} ${EXISTS}`,
  ...Object.fromEntries(
    ['DateTime', 'CreatedAt', 'UpdatedAt', 'PublishedAt'].map((name) => [
      name,
      `${comparison('DateTime')} ${EXISTS}`,
    ]),
  ),
  Position: comparison('IntType'),
  Links: `${membership('ItemId')} ${EXISTS}`,
  Gallery: `${membership('UploadId')} ${EXISTS}`,
  Boolean: 'eq: BooleanType',
  Parent: `eq: ItemId ${EXISTS}`,
  Locales: 'allIn: [SiteLocale!] anyIn: [SiteLocale!] notIn: [SiteLocale!]',
  ...Object.fromEntries(['Json', 'Seo', 'Color', 'Video', 'LatLon'].map((name) => [name, EXISTS])),
}

/** The part of the Delivery API's schema that every project has, as far as the sandbox implements it. */
export const FIXED_TYPES = `
  ${'BooleanType IntType FloatType Date DateTime ItemId UploadId JsonField CustomData MetaTagAttributes'
    .split(' ')
    .map((name) => `scalar ${name}`)
    .join(' ')}
  ${Object.entries(FILTERS)
    .map(([name, fields]) => `input ${name}Filter { ${fields} }`)
    .join(' ')}
  input StringMatchesFilter { pattern: String! caseSensitive: BooleanType = false regexp: BooleanType = true }
  enum ItemStatus { draft updated published }
  interface RecordInterface { ${RECORD_FIELDS} }
  type CollectionMetadata { count: IntType! }
  type Tag { tag: String! attributes: MetaTagAttributes content: String }
  type ColorField { red: IntType! green: IntType! blue: IntType! alpha: IntType! hex: String! cssRgb: String! }
  type LatLonField { latitude: FloatType! longitude: FloatType! }
  type SeoField { title: String description: String image: FileField noIndex: BooleanType twitterCard: String }
  type VideoField { url: String! provider: String! providerUid: String! thumbnailUrl: String! title: String! width: IntType! height: IntType! }

  interface FileFieldInterface ${fileFields()}
  type FileField implements FileFieldInterface ${fileFields()}
  type ImageFileField implements FileFieldInterface ${fileFields('image')}
  type VideoFileField implements FileFieldInterface ${fileFields('video')}
  type focalPoint { x: FloatType! y: FloatType! }
  type ResponsiveImage { src: String! srcSet: String! webpSrcSet: String! sizes: String! width: IntType! height: IntType! aspectRatio: FloatType! alt: String title: String base64: String bgColor: String }
  type UploadVideoField {
    muxPlaybackId: String! muxAssetId: String! streamingUrl: String! thumbnailUrl(format: MuxThumbnailFormatType = jpg): String! mp4Url(res: VideoMp4Res): String
    width: IntType! height: IntType! duration: Int framerate: Int blurUpThumb: String alt(${LOCALE}): String title(${LOCALE}): String
  }
  enum MuxThumbnailFormatType { jpg png gif }
  enum VideoMp4Res { low medium high }
  input ImgixParams { w: FloatType h: FloatType dpr: FloatType q: IntType ar: String fit: ImgixParamsFit fm: ImgixParamsFm auto: [ImgixParamsAuto!] crop: [ImgixParamsCrop!] }
  enum ImgixParamsFit { clip crop max min }
  enum ImgixParamsFm { jpg png webp avif gif }
  enum ImgixParamsAuto { format compress }
  enum ImgixParamsCrop { top bottom left right focalpoint }

  enum FaviconType { icon appleTouchIcon msApplication }
  type GlobalSeoField { siteName: String titleSuffix: String twitterAccount: String facebookPageUrl: String fallbackSeo: SeoField }
  type Site { locales: [SiteLocale!]! noIndex: BooleanType favicon: FileField faviconMetaTags(variants: [FaviconType] = [icon]): [Tag!]! globalSeo(${LOCALE}): GlobalSeoField }
`
