import { useNitroApp } from 'nitropack/runtime'
import * as v from 'valibot'
import { markets } from '#vetrina-config'
import { isRouted } from '#vetrina/cms/models/route'
import { marketPath } from '#vetrina/shared/markets'
import { management, unlessMissing } from '../content/management'
import { knownModel } from '../content/models'
import { pathOfRecord } from '../draft/preview-links'
import { absoluteUrl } from '../http/absolute-url'
import { Refusal } from '../http/body'
import { createScope, currentScope, runInScope } from '../scope'
import { settings } from '../settings'
import { analysedPage } from './analysed-page'
import type { AnalysedPage } from './analysed-page'

const name = v.pipe(v.string(), v.regex(/^[\w-]{1,64}$/))

export const analysisRequestSchema = v.object({
  itemId: name,
  itemTypeApiKey: name,
  locale: name,
  sandboxEnvironmentId: v.optional(name),
})

type AnalysisRequest = v.InferOutput<typeof analysisRequestSchema>

interface Analysis extends AnalysedPage {
  locale: string
  slug: string
  permalink: string
}

function noPage(): Refusal {
  return new Refusal(404, 'NO_PAGE', 'No valid draft of this record has a page in this locale.')
}

function unavailable(): Refusal {
  return new Refusal(503, 'UNAVAILABLE', 'The draft cannot be read now. Try again shortly.')
}

/** The plugin sends only an id. That finds a page, but a story's place is in its fields. */
async function attributesOf(apiKey: string, id: string): Promise<Record<string, unknown>> {
  const model = knownModel(apiKey)
  if (!model || isRouted(model) || apiKey === 'page') return {}
  try {
    const record = await management().items.find(id).catch(unlessMissing)
    return record ?? {}
  } catch {
    throw unavailable()
  }
}

async function analyseDraft({ itemId: id, itemTypeApiKey }: AnalysisRequest): Promise<Analysis> {
  const { market } = currentScope()
  const attributes = await attributesOf(itemTypeApiKey, id)
  const path = await pathOfRecord(itemTypeApiKey, { id, attributes })
  if (!path) throw noPage()

  const response = await useNitroApp().localFetch(marketPath(market, path), {})
  if (response.status >= 500) throw unavailable()
  if (response.status !== 200) throw noPage()
  return {
    ...analysedPage(await response.text()),
    locale: market.locale,
    slug: decodeURIComponent(path.split('/').at(-1) || '/'),
    permalink: absoluteUrl(path),
  }
}

/** What DatoCMS's SEO/Readability Analysis plugin asks for: a record's draft page. */
export function seoAnalysis(request: AnalysisRequest): Promise<Analysis> {
  const { locale, sandboxEnvironmentId: environment } = request
  const ownEnvironment = settings().NUXT_DATOCMS_ENVIRONMENT
  if (environment && ownEnvironment && environment !== ownEnvironment) {
    throw new Refusal(409, 'OTHER_ENVIRONMENT', 'This site reads another environment.')
  }
  const market = markets.find((candidate) => candidate.locale === locale)
  if (!market) throw noPage()

  const { requestId, event } = currentScope()
  // A session that has ended, so the grants in the rendered page are good for nothing.
  const draft = { sessionEnd: 0, timeTravels: false }
  return runInScope(createScope({ market, draft, requestId, event }), () => analyseDraft(request))
}
