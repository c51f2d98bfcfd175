import type { PageView } from '#vetrina/shared/content'
import { includedModels } from '../content/included'
import { unlessModelMissing } from '../content/records'
import { t } from '../phrases'
import { currentScope } from '../scope'
import { PageResolver, readIncludedSections } from './blocks'
import { notFound } from './define-view'
import type { ViewRequest } from './define-view'
import { describePage, inEveryMarket } from './head'
import { pageView } from './page'

const RECORD_ID = /^[\w-]{1,32}$/

/** `/_shared/ID`: one shared section by itself, for editors. */
export async function sharedSectionView(request: ViewRequest): Promise<PageView> {
  // The CMS may have had pages here before shared sections did.
  if (!currentScope().draft) return pageView(request)
  const id = request.params.id ?? ''
  const model = includedModels().find(({ apiKey }) => apiKey === 'shared_section')
  if (!model || !RECORD_ID.test(id)) notFound()

  const records = await readIncludedSections(model, id).catch(unlessModelMissing)
  if (!records) notFound(t('preview.missing'))
  const path = `/_shared/${id}`
  return {
    ...describePage({ title: model.name, path, switches: inEveryMarket(path), noindex: true }),
    title: model.name,
    opensWithHero: false,
    trail: [],
    sections: await new PageResolver().sections(records),
  }
}
