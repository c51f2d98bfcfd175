import { blocks } from '#vetrina-blocks'
import { markets } from '#vetrina-config'
import { models } from '#vetrina-models'
import { buildContentModel, withExtensions } from '#vetrina/cms/models'
import type { ContentModel } from '#vetrina/cms/models/types'
import type { ContentCheck, Finding } from '#vetrina/shared/checks'
import { addressClashes } from '../content/address-clashes'
import { describeFailure } from '../content/management'
import { log } from '../log'
import { currentScope } from '../scope'
import { settings } from '../settings'
import { checkAddresses } from './addresses'
import { checkPictures } from './pictures'
import { readRecords } from './read'
import { checkRedirects } from './redirects'
import { checkCollections, checkRecordLinks } from './references'
import { missingTranslations } from './translations'
import type { Fault, Place, StoredItem } from './types'
import { recordPlace, walkRecord } from './walk'
import type { WalkContext, Walked } from './walk'

/** After these, no more records are read, and no more addresses are tried. */
const READING_MS = 15_000
const TOTAL_MS = 25_000
/** Rows name models as the editor's menu does. */
const REDIRECTS = 'Redirect'

function wholeModel(): ContentModel {
  return buildContentModel(
    Object.values(models).map(({ model, extensions }) => withExtensions(model, extensions)),
    Object.values(blocks).map(({ model, extensions }) => withExtensions(model, extensions)),
  )
}

function editingUrlOf({ record, fieldPath }: Place): string | undefined {
  const { NUXT_DATOCMS_BASE_EDITING_URL: base, NUXT_DATOCMS_ENVIRONMENT: environment } = settings()
  if (!base) return undefined
  const editor = environment ? `${base}/environments/${environment}/editor` : `${base}/editor`
  const typeId = record.relationships.item_type.data.id
  return `${editor}/item_types/${typeId}/items/${record.id}/edit#fieldPath=${fieldPath}`
}

function toFinding({ kind, place, detail }: Fault): Finding {
  return { kind, trail: place.trail, detail, editingUrl: editingUrlOf(place) }
}

/** A part that fails says so, and the others go on. */
async function orUnchecked(subject: string, check: Promise<Finding[]>): Promise<Finding[]> {
  try {
    return await check
  } catch (error) {
    log.warn({ reason: describeFailure(error) }, 'A part of the content check failed')
    return [{ kind: 'unchecked', trail: [subject] }]
  }
}

async function checkClashes(records: StoredItem[], context: WalkContext): Promise<Fault[]> {
  const faults = new Map<string, Fault>()
  for (const { kind, page, keeper, locale, path } of await addressClashes()) {
    const record = records.find(({ id }) => id === page.id)
    const model = record && context.definitionOf(record)
    const fieldPath = kind === 'hiddenParent' ? 'parent_id' : `slug.${locale}`
    const key = `${page.id} ${fieldPath}`
    if (!model || faults.has(key)) continue
    const detail = keeper ? `${path} (${keeper.title})` : path
    faults.set(key, { kind: 'clash', place: recordPlace(record, model, fieldPath), detail })
  }
  return [...faults.values()]
}

/** A site's own block named `form` has no use for our endpoint. */
function hiddenForms(walked: Walked[]): Fault[] {
  if (settings().NUXT_FORMS_URL) return []
  return walked
    .flatMap((record) => record.blocks)
    .filter(({ definition }) => definition.apiKey === 'form' && definition.fields.questions)
    .map(({ place }) => ({
      kind: 'form',
      place: { ...place, fieldPath: `${place.fieldPath}.name` },
    }))
}

async function redirectFindings(context: WalkContext, deadline: number): Promise<Finding[]> {
  const { faults, untried, total } = await checkRedirects(context, deadline)
  const findings = faults.map(toFinding)
  if (!untried) return findings
  return [...findings, { kind: 'unchecked', trail: [REDIRECTS], detail: `${untried} / ${total}` }]
}

async function findAll(): Promise<Finding[]> {
  const startedAt = Date.now()
  const model = wholeModel()
  const edited = model.models.filter(({ writtenBySite }) => !writtenBySite)
  const { records, apiKeys, unread } = await readRecords(edited, startedAt + READING_MS)

  const definitions = new Map([...model.models, ...model.blocks].map((one) => [one.apiKey, one]))
  const context: WalkContext = {
    definitionOf: (item) =>
      definitions.get(apiKeys.get(item.relationships.item_type.data.id) ?? ''),
    markets,
    now: currentScope().now,
  }
  const walked = records.map((record) => walkRecord(record, context))
  const values = walked.flatMap((record) => record.values)
  const locales = [...new Set(markets.map(({ locale }) => locale))]
  const untranslated = records.flatMap((record) => {
    const definition = context.definitionOf(record)
    return definition?.kind === 'model' ? missingTranslations(record, definition, locales) : []
  })
  const local = [...untranslated, ...hiddenForms(walked), ...walked.flatMap((one) => one.expired)]

  const checks = [
    checkAddresses(values, startedAt + TOTAL_MS),
    checkRecordLinks(values, context),
    checkCollections(values, context),
    checkPictures(values),
    checkClashes(records, context),
  ].map((check) =>
    orUnchecked(
      'DatoCMS',
      check.then((faults) => faults.map(toFinding)),
    ),
  )
  const findings = [...local.map(toFinding), ...(await Promise.all(checks)).flat()]
  // Last, so that they take no time from the links that visitors see.
  findings.push(...(await orUnchecked(REDIRECTS, redirectFindings(context, startedAt + TOTAL_MS))))
  if (unread) {
    const detail = `${unread} / ${unread + records.length}`
    findings.push({ kind: 'unchecked', trail: ['DatoCMS'], detail })
  }
  return findings
}

/** Checks drafts in draft mode, or else what is published. It never fails: it says what it missed. */
export async function checkContent(): Promise<ContentCheck> {
  const all = await orUnchecked('DatoCMS', findAll())
  const distinct = new Map(all.map((finding) => [JSON.stringify(finding), finding]))
  return { findings: [...distinct.values()], deliversForms: !!settings().NUXT_FORMS_URL }
}
