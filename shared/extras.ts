/** What the site's loaders gave for a product, by loader name. A name without data is absent. */
// eslint-disable-next-line @typescript-eslint/no-empty-object-type -- modules/loaders.ts adds a member for each loader
export interface ProductExtras {}
