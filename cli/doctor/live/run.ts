import type { DocumentNode } from 'graphql'
import { layerRoots } from '#vetrina/config/current'
import { operationsOf } from '../../schema/queries'
import type { Api } from '../../schema/queries'
import { STOREFRONT_PERMISSIONS } from '../permissions'
import type { Findings, Report } from '../report'
import { tryCart } from './cart'
import { nameOf, treatmentOf } from './plan'
import type { Variables } from './plan'
import { ABSENT_SAMPLES, readSamples } from './samples'
import type { Samples } from './samples'
import { REPORT_IT, send } from './send'

function isEmpty(value: unknown): boolean {
  if (value === null) return true
  if (typeof value !== 'object') return false
  return Object.values(value).every(isEmpty)
}

/** The report says whether something was found, and never what. */
async function tryRead(
  report: Findings,
  api: 'commerce' | 'content',
  document: DocumentNode,
  variables: Variables,
): Promise<void> {
  const name = nameOf(document)
  try {
    const result = await send<unknown>(api, document, variables)
    report.ok(isEmpty(result) ? `${name} (found nothing)` : name)
  } catch (error) {
    const { message } = error as Error
    const lacking = STOREFRONT_PERMISSIONS.find(
      ({ scope, isOptional }) => isOptional && message.includes(scope),
    )
    if (lacking) report.skip(`${name}: it needs the optional permission ${lacking.scope}.`)
    else report.fail(`${name}: ${message}`, REPORT_IT)
  }
}

/** One at a time, which keeps well within the services' rate limits. */
async function tryOperations(report: Findings, api: Api, samples: Samples): Promise<void> {
  const cartDocuments: DocumentNode[] = []
  const documents = await operationsOf(layerRoots, api, { withEditingUrls: false })
  for (const document of documents) {
    const treatment = treatmentOf(api, document, samples)
    if (treatment.kind === 'cart') cartDocuments.push(document)
    else if (treatment.kind !== 'read') report.skip(`${nameOf(document)}: ${treatment.reason}.`)
    else if (api !== 'account') await tryRead(report, api, document, treatment.variables)
  }
  await tryCart(report, cartDocuments, samples)
}

export async function tryShopify(report: Report): Promise<void> {
  const samples = await readSamples()
  report.heading('Live: the Storefront API')
  await tryOperations(report, 'commerce', samples)
  report.heading('Live: the Customer Account API')
  await tryOperations(report, 'account', samples)
}

export async function tryDatoCms(report: Report): Promise<void> {
  report.heading('Live: the Content Delivery API')
  await tryOperations(report, 'content', ABSENT_SAMPLES)
}
