import { localesOf } from '#vetrina/server/lib/content/locales'
import { pagesWithIds } from '#vetrina/server/lib/content/page-tree'
import { pathOfPage, slugsOfLine } from '#vetrina/server/lib/content/pages'
import { homePageId } from '#vetrina/server/lib/content/site'
import { definePreview, slugInForm } from '#vetrina/server/lib/draft/define-preview'
import { currentScope } from '#vetrina/server/lib/scope'
import { pagePath } from '#vetrina/shared/paths'

export default definePreview(async ({ id, attributes }) => {
  const { draft, market } = currentScope()
  const parentId = attributes.parent_id
  const ids = typeof parentId === 'string' ? [id, parentId] : [id]
  const [pages, homeId] = await Promise.all([pagesWithIds(ids), homePageId()])
  if (id === homeId) return '/'

  const page = pages.find((candidate) => candidate.id === id)
  const path = page && pathOfPage(page)
  if (path || !draft) return path

  // The Delivery API hides an invalid draft. The form's slug leads to a page that says why.
  const slug = slugInForm(attributes.slug)
  if (!slug) return
  const parent = pages.find((candidate) => candidate.id === parentId)
  return pagePath([...slugsOfLine(parent?.line ?? [], localesOf(market)), slug])
})
