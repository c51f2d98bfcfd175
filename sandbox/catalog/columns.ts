/** Each column's classic heading, then its newer ones. */
const HEADINGS = {
  handle: ['Handle', 'URL handle'],
  title: ['Title'],
  description: ['Body (HTML)', 'Description'],
  vendor: ['Vendor'],
  type: ['Type', 'Product type', 'Custom Product Type'],
  tags: ['Tags'],
  published: ['Published', 'Published on online store'],
  status: ['Status'],
  giftCard: ['Gift Card'],
  seoTitle: ['SEO Title'],
  seoDescription: ['SEO Description'],
  option1Name: ['Option1 Name'],
  option1Value: ['Option1 Value'],
  option2Name: ['Option2 Name'],
  option2Value: ['Option2 Value'],
  option3Name: ['Option3 Name'],
  option3Value: ['Option3 Value'],
  sku: ['Variant SKU', 'SKU'],
  barcode: ['Variant Barcode', 'Barcode', 'Barcodes', 'Variant Barcodes'],
  price: ['Variant Price', 'Price'],
  compareAtPrice: ['Variant Compare At Price', 'Compare-at price'],
  tracker: ['Variant Inventory Tracker', 'Inventory tracker'],
  quantity: ['Variant Inventory Qty', 'Inventory quantity'],
  policy: ['Variant Inventory Policy', 'Continue selling when out of stock', 'Inventory policy'],
  grams: ['Variant Grams', 'Weight value (grams)'],
  requiresShipping: ['Variant Requires Shipping', 'Requires shipping'],
  taxable: ['Variant Taxable', 'Charge tax'],
  image: ['Image Src', 'Product image URL'],
  imagePosition: ['Image Position'],
  imageAlt: ['Image Alt Text'],
  variantImage: ['Variant Image', 'Variant image URL'],
}

export type Column = keyof typeof HEADINGS

const METAFIELD_HEADING = /product\.metafields\.(?<namespace>[\w-]+)\.(?<key>[\w-]+)/

/** Headings match whatever their case, spacing and punctuation. */
function simplify(heading: string): string {
  return heading.toLowerCase().replace(/[^\p{L}\p{N}]/gu, '')
}

const columnsByHeading = new Map<string, Column>()
for (const [column, headings] of Object.entries(HEADINGS)) {
  for (const heading of headings) columnsByHeading.set(simplify(heading), column as Column)
}

export function columnOf(heading: string): Column | undefined {
  return columnsByHeading.get(simplify(heading))
}

/** Reads a heading such as `Care (product.metafields.custom.care)`. */
export function metafieldOf(heading: string): { namespace: string; key: string } | undefined {
  const { namespace, key } = METAFIELD_HEADING.exec(heading.toLowerCase())?.groups ?? {}
  return namespace && key ? { namespace, key } : undefined
}
