// For code that runs on the server: views, resolvers, services, loaders, jobs and routes.

// Views
export { defineView, moveTo, notFound, redirect } from '../server/lib/views/define-view'
export type { ViewRequest } from '../server/lib/views/define-view'
export { breadcrumbList, describePage, trailTo } from '../server/lib/views/head'

// Blocks
export { defineResolver, defineSample } from '../server/lib/views/define-block'
export type { DataOf } from '../server/lib/views/define-block'

// Content
export { content } from '../server/lib/content/client'

// Commerce
export { catalogCards, productCards } from '../server/lib/commerce/cards'
export { defineLoader } from '../server/lib/loaders/define-loader'
export type { ProductRef } from '../server/lib/loaders/define-loader'
export { withExtras } from '../server/lib/loaders/extras'

// One visitor
export { readCookie, writeCookie } from '../server/lib/http/cookies'

// Routes, services and jobs
export { optional } from '../server/lib/failures'
export { assertBearer, defineEndpoint } from '../server/lib/http/endpoint'
export { log } from '../server/lib/log'
export { t } from '../server/lib/phrases'
