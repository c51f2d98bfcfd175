// For a site's own tests, with any test runner.

export { dast, editorOf, paragraph, span } from '../testing/editor'
export type { Editor } from '../testing/editor'
export { freePort, temporaryFolder, vetrina } from '../testing/process'
export { startDevelopment, startSandbox, startShop } from '../testing/shop'
export type { Shop, ShopOptions } from '../testing/shop'
export { Visitor } from '../testing/visitor'
export type { Reply } from '../testing/visitor'
