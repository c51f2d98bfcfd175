import type { FieldType, ModelDefinition, ModelRoute } from './types'

const SLUG_PARAM = ':slug'
const FIXED_PATH = /^(?:\/[\w-]+)+$/
const RECORD_PATH = /^(?:\/[\w-]+)+\/:slug$/

/** A model whose records have pages. `defineModel` has checked that it has a title and a slug. */
export interface RoutedModel extends ModelDefinition {
  route: ModelRoute
  titleField: string
}

export function isRouted(model: ModelDefinition): model is RoutedModel {
  return !!model.route
}

export function isLinkTarget(model: ModelDefinition): boolean {
  return model.linkTarget ?? isRouted(model)
}

/** The key of the model's first field of this type. */
export function fieldOfType(model: ModelDefinition, type: FieldType): string | undefined {
  return Object.keys(model.fields).find((key) => model.fields[key]?.type === type)
}

export function slugFieldOf(model: ModelDefinition): string {
  const key = fieldOfType(model, 'slug')
  if (!key) throw new Error(`The model "${model.apiKey}" has a route, so it needs a field.slug().`)
  return key
}

export function pathWithSlug({ path }: ModelRoute, slug: string): string {
  return path.slice(0, -SLUG_PARAM.length) + encodeURIComponent(slug)
}

/** Whether the route's list, or a record's page, would answer at this path. */
export function routeAnswersAt(route: ModelRoute, path: string): boolean {
  return path === route.list || path.replace(/[^/]+$/, SLUG_PARAM) === route.path
}

export function assertRouteIsUsable(model: ModelDefinition): void {
  const { apiKey, route, fields, titleField = '' } = model
  if (!route) return
  const subject = `The model "${apiKey}"`
  if (!RECORD_PATH.test(route.path)) {
    throw new Error(`${subject} has the path "${route.path}". Write it like /stores/:slug.`)
  }
  if (route.list !== undefined && !FIXED_PATH.test(route.list)) {
    throw new Error(`${subject} has the list path "${route.list}". Write it like /stores.`)
  }
  if (model.shape === 'singleton') {
    throw new Error(`${subject} is a singleton, so it cannot have a route with a slug.`)
  }
  if (fields[titleField]?.type !== 'string') {
    throw new Error(`${subject} has a route, so its titleField must name a field.string().`)
  }
  slugFieldOf(model)
}
