// The journal's views were here in the first release, and sites' copies of its pages import them.
/** @public */
export { articleView } from '#vetrina/models/article/article-view'
/** @public */
export type { ArticleView } from '#vetrina/models/article/article-view'
/** @public */
export { journalView } from '#vetrina/models/article/journal-view'
/** @public */
export type { JournalView } from '#vetrina/models/article/journal-view'
