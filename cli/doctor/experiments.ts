import type { TadaDocumentNode } from 'gql.tada'
import { parse } from 'graphql'
import { DEMO_EXPERIMENT } from '#vetrina/cms/demo/campaigns'
import { siteOwnedKeys } from '#vetrina/cms/models/folders'
import { camelCase, pascalCase, pluralOf } from '#vetrina/cms/models/names'
import type { ModelDefinition } from '#vetrina/cms/models/types'
import { layerRoots } from '#vetrina/config/current'
import { analyticsConfig } from '#vetrina/server/lib/analytics'
import { allOf, content } from '#vetrina/server/lib/content/client'
import type { PageWindow } from '#vetrina/server/lib/content/client'
import { knownModels } from '#vetrina/server/lib/content/models'
import type { Findings } from './report'

const NAME = '... on ExperimentRecord { name }'

/** An experiment stands only at the top level, so these are all the places that can hold one. */
function sectionFields({ fields }: ModelDefinition): string[] {
  return Object.entries(fields)
    .filter(([, { blocks }]) => blocks === 'section')
    .map(([key, { localized }]) =>
      localized
        ? `_all${pascalCase(key)}Locales { value { ${NAME} } }`
        : `${camelCase(key)} { ${NAME} }`,
    )
}

function namesIn(value: unknown): string[] {
  if (!value || typeof value !== 'object') return []
  if ('name' in value) return [String(value.name)]
  return Object.values(value).flatMap(namesIn)
}

async function experimentsOf(model: ModelDefinition): Promise<string[]> {
  const selection = sectionFields(model).join(' ')
  if (!selection) return []

  async function read(root: string): Promise<unknown> {
    const query = parse(`query Experiments { found: ${root} { ${selection} } }`)
    const { found } = await content(query as TadaDocumentNode<{ found: unknown }, object>, {})
    return found
  }

  if (model.shape === 'singleton') return namesIn(await read(camelCase(model.apiKey)))
  const list = `all${pascalCase(pluralOf(model.apiKey))}`
  const readPage = ({ first, skip }: PageWindow) =>
    read(`${list}(first: ${first}, skip: ${skip}, orderBy: [id_ASC])`) as Promise<unknown[]>
  return namesIn(await allOf(readPage))
}

/** Without consent nobody is given an arm, so such a test runs for ever and measures nothing. */
export async function checkExperiments(report: Findings): Promise<void> {
  if (analyticsConfig() || siteOwnedKeys(layerRoots).has('experiment')) return
  // A project that lacks the block or a model has been reported.
  const byModel = await Promise.all(
    knownModels().map((model) => experimentsOf(model).catch(() => [])),
  )
  const names = [...new Set(byModel.flat())]
  if (!names.length) return
  // Nobody waits for the result of the demo's.
  if (names.every((name) => name === DEMO_EXPERIMENT)) {
    return report.skip(
      "The site never asks for consent, so the demo's experiment shows only arm A.",
    )
  }
  report.warn(
    `The site never asks for consent, so every visitor sees arm A of these experiments: ${names.join(', ')}.`,
    'Set up `analytics` in vetrina.config.ts, as docs/analytics.md describes, or remove the Experiment blocks.',
  )
}
