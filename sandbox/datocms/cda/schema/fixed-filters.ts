function equality(type: string): string {
  return `eq: ${type} neq: ${type} in: [${type}] notIn: [${type}]`
}

function comparison(type: string): string {
  return `eq: ${type} neq: ${type} gt: ${type} gte: ${type} lt: ${type} lte: ${type}`
}

function membership(type: string): string {
  return `eq: [${type}] allIn: [${type}] anyIn: [${type}] notIn: [${type}]`
}

const EXISTS = 'exists: BooleanType'
const TEXT = `
  matches: StringMatchesFilter
  notMatches: StringMatchesFilter
  isBlank: BooleanType
  isPresent: BooleanType
  ${EXISTS}
`

/** The input types for conditions, which every project has. */
export const FIXED_FILTERS = `
  input ItemIdFilter { ${equality('ItemId')} }
  input StatusFilter { ${equality('ItemStatus')} }
  input PositionFilter { ${comparison('IntType')} }
  input ParentFilter { eq: ItemId ${EXISTS} }
  input LocalesFilter { allIn: [SiteLocale!] anyIn: [SiteLocale!] notIn: [SiteLocale!] }
  input CreatedAtFilter { ${comparison('DateTime')} ${EXISTS} }
  input UpdatedAtFilter { ${comparison('DateTime')} ${EXISTS} }
  input PublishedAtFilter { ${comparison('DateTime')} ${EXISTS} }

  input SlugFilter { ${equality('String')} }
  input StringFilter { ${equality('String')} ${TEXT} }
  input TextFilter { ${TEXT} }
  input StructuredTextFilter { ${TEXT} }
  input StringMatchesFilter {
    pattern: String!
    caseSensitive: BooleanType = false
    regexp: BooleanType = true
  }

  input BooleanFilter { eq: BooleanType }
  input IntegerFilter { ${comparison('IntType')} ${EXISTS} }
  input FloatFilter { ${comparison('FloatType')} ${EXISTS} }
  input DateFilter { ${comparison('Date')} ${EXISTS} }
  input DateTimeFilter { ${comparison('DateTime')} ${EXISTS} }

  input LinkFilter { ${equality('ItemId')} ${EXISTS} }
  input LinksFilter { ${membership('ItemId')} ${EXISTS} }
  input FileFilter { ${equality('UploadId')} ${EXISTS} }
  input GalleryFilter { ${membership('UploadId')} ${EXISTS} }

  input JsonFilter { ${EXISTS} }
  input SeoFilter { ${EXISTS} }
  input ColorFilter { ${EXISTS} }
  input VideoFilter { ${EXISTS} }
  input LatLonFilter { ${EXISTS} }

  input UploadIdFilter { ${equality('UploadId')} }
  input UploadCreatedAtFilter { ${comparison('DateTime')} }
  input UploadUpdatedAtFilter { ${comparison('DateTime')} }
  input UploadFilter {
    id: UploadIdFilter
    _createdAt: UploadCreatedAtFilter
    _updatedAt: UploadUpdatedAtFilter
    AND: [UploadFilter]
    OR: [UploadFilter]
  }
`
