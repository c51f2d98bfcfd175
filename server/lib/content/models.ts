import { models } from '#vetrina-models'
import { isRouted } from '#vetrina/cms/models/route'
import type { RoutedModel } from '#vetrina/cms/models/route'
import type { ModelDefinition } from '#vetrina/cms/models/types'

/* The models of all layers, as the running site knows them. */

/** Undefined for a model that only the DatoCMS project has. */
export function knownModel(apiKey: string): ModelDefinition | undefined {
  return models[apiKey]?.model
}

export function knownModels(): ModelDefinition[] {
  return Object.values(models).map(({ model }) => model)
}

export function routedModels(): RoutedModel[] {
  return knownModels().filter(isRouted)
}

export function routedModel(apiKey: string): RoutedModel {
  const model = knownModel(apiKey)
  if (!model) throw new Error(`The site has no folder models/${apiKey}.`)
  if (!isRouted(model)) throw new Error(`models/${apiKey}/model.ts has no route.`)
  return model
}
