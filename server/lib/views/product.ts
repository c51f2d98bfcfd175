import type { Product as ProductLd } from 'schema-dts'
import { markets } from '#vetrina-config'
import type { ArticleCardData, Block } from '#vetrina/shared/content'
import type { ProductMetafields } from '#vetrina/shared/metafields'
import { collectionPath, productPath } from '#vetrina/shared/paths'
import type {
  ProductCardData,
  ProductChoice,
  ProductFact,
  ProductMedia,
  SelectedOption,
} from '#vetrina/shared/product'
import type { SiteLinkData } from '#vetrina/shared/site'
import type { View } from '#vetrina/shared/view'
import { recommendedCards } from '../commerce/cards'
import { namesOf, readChoice, translateChoice } from '../commerce/combinations'
import { safeHtml } from '../commerce/html'
import { productFacts } from '../commerce/metafields/facts'
import { combinationFor, productByHandle, productChoice, productNames } from '../commerce/products'
import type { Product, TranslatedNames } from '../commerce/products'
import { variantOptions } from '../commerce/variants'
import { articleCards, inOwnLocale } from '../content/articles'
import { matchesTemplate, productTemplates } from '../content/stories'
import { optional } from '../failures'
import { currentScope, inMarket } from '../scope'
import { mirrorId } from '../content/mirror'
import { moveTo, notFound } from './define-view'
import type { ViewRequest } from './define-view'
import { absoluteUrl } from '../http/absolute-url'
import { breadcrumbList, describePage, trailTo } from './head'
import { inOtherLanguages, inOtherMarkets } from './in-markets'
import { faqOf } from './page'
import { productSections } from './stories'

export interface ProductView extends View {
  choice: ProductChoice
  media: ProductMedia[]
  descriptionHtml: string
  facts: ProductFact[]
  /** Those that `metafields.product` names in the configuration. */
  metafields: ProductMetafields
  trail: SiteLinkData[]
  recommended: ProductCardData[]
  sections: Block[]
  articles: ArticleCardData[]
}

const asOptions = (query: URLSearchParams): SelectedOption[] =>
  [...query].map(([name, value]) => ({ name, value }))
const countChosen = (names: TranslatedNames, query: URLSearchParams): number =>
  readChoice(names.options, asOptions(query)).filter((index) => index !== undefined).length

/** Leads to this market's handle, with the choice under this market's names. */
function moveToOwn(own: TranslatedNames, source: TranslatedNames, query: URLSearchParams): never {
  const options = translateChoice(
    readChoice(source.options, asOptions(query)),
    source.options,
    own.options,
  )
  moveTo(
    productPath(own.handle, options),
    new URLSearchParams(
      [...query].filter(
        ([name]) =>
          !source.options.some((option) => option.name.toLowerCase() === name.toLowerCase()),
      ),
    ),
  )
}

async function findProduct(handle: string, query: URLSearchParams): Promise<Product> {
  const product = await productByHandle(handle)
  if (product) return product
  const foreign = await inOtherLanguages(() => productByHandle(handle))
  const own = foreign && (await productNames(foreign.id))
  return own && own.handle !== handle ? moveToOwn(own, foreign, query) : notFound()
}

/** A theme's `?variant=ID` is the same choice as the options' names. */
async function chosenIn(query: URLSearchParams, product: Product): Promise<SelectedOption[]> {
  const variant = query.has('variant') ? await variantOptions(query.get('variant')!) : null
  return [...asOptions(query), ...(variant?.productId === product.id ? variant.options : [])]
}

function productLd(product: Product, { variant }: ProductChoice, url: string): ProductLd {
  const { minVariantPrice: lowest, maxVariantPrice: highest } = product.priceRange
  const offer =
    variant &&
    ({
      '@type': 'Offer',
      url,
      'price': variant.price.amount,
      'priceCurrency': variant.price.currencyCode,
      'availability': `https://schema.org/${variant.backordered ? 'BackOrder' : variant.available ? 'InStock' : 'OutOfStock'}`,
    } as const)
  return {
    '@type': 'Product',
    'name': product.title,
    'description': product.description || undefined,
    'image': product.media
      .flatMap((media) => (media.kind === 'image' ? media.image.url : []))
      .slice(0, 10),
    'sku': variant?.sku ?? undefined,
    'brand': product.vendor ? { '@type': 'Brand', 'name': product.vendor } : undefined,
    'url': absoluteUrl(productPath(product.handle)),
    'offers': offer ?? {
      '@type': 'AggregateOffer',
      'lowPrice': lowest.amount,
      'highPrice': highest.amount,
      'priceCurrency': lowest.currencyCode,
    },
  }
}

/** For quick shop. */
export async function choiceFor(
  handle: string,
  query: URLSearchParams,
): Promise<ProductChoice | null> {
  const product = await productByHandle(handle)
  return product && productChoice(product, combinationFor(product, asOptions(query)))
}

export async function productView({
  params: { handle = '' },
  query,
}: ViewRequest): Promise<ProductView> {
  const { market } = currentScope()
  const [product, templates, untranslated] = await Promise.all([
    findProduct(handle, query),
    optional('product templates', productTemplates, []),
    // Shopify translates product types, and a template names them in the first market's language.
    market.language === markets[0]!.language
      ? null
      : optional(
          'the product type',
          () =>
            inMarket({ ...market, language: markets[0]!.language }, () => productByHandle(handle)),
          null,
        ),
  ])
  const template = templates.find((candidate) =>
    matchesTemplate(candidate, {
      types: [product.productType, untranslated?.productType ?? ''],
      tags: product.tags,
    }),
  )
  const choosing = chosenIn(query, product).then((chosen) => ({
    chosen,
    combination: combinationFor(product, chosen),
  }))
  const [{ chosen, combination }, choice, others, { sections, seo }, facts, recommended, articles] =
    await Promise.all([
      choosing,
      choosing.then(({ combination }) => productChoice(product, combination)),
      inOtherMarkets('the product in other markets', () => productNames(product.id)),
      productSections(product.id, template?.id),
      optional('metafields', () => productFacts(product.id), []),
      optional('recommendations', () => recommendedCards(product.id, 4), []),
      optional(
        'articles about the product',
        () =>
          articleCards(
            inOwnLocale({
              body: { blocks: { any: { productCard: { product: { eq: mirrorId(product.id) } } } } },
            }),
            3,
          ),
        [],
      ),
    ])
  const betterNames = others
    .map(([, names]) => names)
    .find((names) => countChosen(names, query) > countChosen(product, query))
  if (betterNames || product.handle !== handle) moveToOwn(product, betterNames ?? product, query)

  const path = productPath(product.handle)
  const isChosen = readChoice(product.options, chosen).some((index) => index !== undefined)
  const everywhere: [string, TranslatedNames][] = [
    [market.id, product],
    ...others.map(([{ id }, names]): [string, TranslatedNames] => [id, names]),
  ]
  const trail = trailTo(
    ...(product.collection
      ? [{ label: product.collection.title, to: collectionPath(product.collection.handle) }]
      : []),
    { label: product.title, to: path },
  )
  const head = describePage({
    title: seo?.title || product.seo.title || product.title,
    description: seo?.description || product.seo.description || product.description,
    path,
    type: 'product',
    image: seo?.image ?? product.image,
    noindex: !!seo?.noIndex,
    alternates: Object.fromEntries(
      everywhere.map(([id, names]) => [id, productPath(names.handle)]),
    ),
    switches: Object.fromEntries(
      everywhere.map(([id, names]) => [
        id,
        productPath(
          names.handle,
          isChosen ? translateChoice(combination, product.options, names.options) : [],
        ),
      ]),
    ),
    jsonLd: [
      productLd(
        product,
        choice,
        absoluteUrl(
          productPath(product.handle, isChosen ? namesOf(product.options, combination) : []),
        ),
      ),
      breadcrumbList(trail),
      ...faqOf(sections),
    ],
  })
  // The chosen variant's picture leads.
  const isLeading = (media: ProductMedia): number =>
    Number(media.kind === 'image' && media.image.url === choice.variant?.image?.url)
  return {
    ...head,
    choice,
    trail,
    facts,
    metafields: product.metafields,
    recommended,
    sections,
    articles,
    media: product.media.toSorted((a, b) => isLeading(b) - isLeading(a)),
    descriptionHtml: safeHtml(product.descriptionHtml),
  }
}
