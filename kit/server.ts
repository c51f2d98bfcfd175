// For code that runs on the server: views, resolvers, services, loaders, jobs and routes.

// Views
export { defineView, moveTo, notFound, redirect } from '../server/lib/views/define-view'
export type { ViewOptions, ViewRequest } from '../server/lib/views/define-view'
export { breadcrumbList, describePage, trailTo } from '../server/lib/views/head'

// Blocks
export {
  defineProductResolver,
  defineResolver,
  defineSample,
} from '../server/lib/views/define-block'
export type { BlockProduct, DataOf } from '../server/lib/views/define-block'
export { formBlockData } from '../server/lib/forms/definition'
export { chanceOfArmB, experimentKey } from '../shared/experiments'
export { changesAt, currentScope, readsOnlyParams } from '../server/lib/scope'
export type { ResultOf } from 'gql.tada'

// Models
export { linkedIds } from '../server/lib/content/linked-ids'
export { localValue, recordPath } from '../server/lib/content/records'
export { definePreview } from '../server/lib/draft/define-preview'
export { extraFields } from '../server/lib/views/extensions'
export { describeList, listRecords, pageOfRecords } from '../server/lib/views/record-lists'
export type { ListedRecord, ListOptions } from '../server/lib/views/record-lists'
export { describeRecord, findRecord, readRecord } from '../server/lib/views/records'
export type { FoundRecord } from '../server/lib/views/records'

// Content
export { PageResolver, withBlocks } from '../server/lib/views/blocks'
export { plainText, readingMinutes } from '../server/lib/content/text/export'
export { buyBoxFields } from '../server/lib/content/product-editorial'
export { content } from '../server/lib/content/client'
export { articleCards, inOwnLocale } from '../server/lib/content/articles'
export { safeAddress } from '../server/lib/content/text/addresses'
export { withoutMarkers } from '../shared/markers'
export type { ArticleCardData, Picture } from '../shared/content'

// Commerce
export { catalogCards, collectionCards, productCards } from '../server/lib/commerce/cards'
export { choiceFor, firstChoice } from '../server/lib/views/product'
export { complementaryCards } from '../server/lib/commerce/complementary'
export { productFacts } from '../server/lib/commerce/metafields/facts'
export { collectionPath, productPath } from '../shared/paths'
export type { ProductSort } from '../shared/collection'
export type { ProductCardData } from '../shared/product'
export { defineLoader } from '../server/lib/loaders/define-loader'
export type { ProductRef } from '../server/lib/loaders/define-loader'
export { withShortcuts } from '../server/lib/cart/shortcuts'
export { personalisationField } from '../server/lib/content/personalisation'
export { withExtras } from '../server/lib/loaders/extras'

// One visitor
export { sealedCookie } from '../server/lib/account/sealed'
export { dropCookie, readCookie, writeCookie } from '../server/lib/http/cookies'

// Routes and webhooks
export { absoluteUrl } from '../server/lib/http/absolute-url'
export { readBounded, Refusal } from '../server/lib/http/body'
export { buyerIp } from '../server/lib/http/buyer-ip'
export { assertBearer, defineEndpoint, parseInput, parseJson } from '../server/lib/http/endpoint'
export { currentMarket } from '../server/lib/http/market'
export { assertSameOrigin, isFormPost, readPost } from '../server/lib/http/posts'
export { rateLimit } from '../server/lib/http/rate-limit'
export { localTarget, seeOther, seePage } from '../server/lib/http/redirects'
export { isSameSecret } from '../server/lib/secrets'
export type { Market } from '../shared/markets'

// Services and jobs
export { optional, ServiceError } from '../server/lib/failures'
export { defineJob } from '../server/lib/jobs/define-job'
export { JobRefused } from '../server/lib/jobs/queue'
export { defineService } from '../server/lib/services/define-service'

// Anywhere
export { log } from '../server/lib/log'
export { t } from '../server/lib/phrases'
export { settings } from '../server/lib/settings'
export { formatDay, formatMoment } from '../shared/dates'
