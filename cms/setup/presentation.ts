import type { ApiTypes } from '@datocms/cma-client-node'
import type { BlockDefinition, FieldType, ModelDefinition } from '../models/types'
import { hasChanges } from './merge'
import type { EnvironmentState } from './project'
import type { Step } from './types'

type Definition = ModelDefinition | BlockDefinition

/**
 * The roles that a model can give to a field, each with the type whose first field DatoCMS puts in
 * it by itself.
 */
const AUTOMATIC_TYPES = {
  presentation_title_field: 'string',
  presentation_image_field: 'file',
  title_field: 'string',
  image_preview_field: 'file',
  excerpt_field: undefined,
} as const
type Role = keyof typeof AUTOMATIC_TYPES

function titleKey({ titleField, fields }: Definition): string | null {
  if (titleField) return titleField
  // Only free text has content links. Named by a choice, every such block would read "light" or
  // "row".
  const freeText = Object.entries(fields).find(
    ([, field]) => field.type === 'string' && field.contentLink,
  )
  return freeText?.[0] ?? null
}

/** By role, the key of its field. Null asks for none; a role that is absent is left to DatoCMS. */
function wantedRoles(definition: Definition): Map<Role, string | null> {
  const { kind, imageField, fields } = definition
  const title = titleKey(definition)
  const roles = new Map<Role, string | null>()
  roles.set('presentation_title_field', title)
  if (imageField) roles.set('presentation_image_field', imageField)
  if (kind === 'block') return roles

  // These are the fallbacks of SEO tags.
  if (title && fields[title]?.type === 'string') roles.set('title_field', title)
  if (imageField) roles.set('image_preview_field', imageField)
  if (fields.excerpt) roles.set('excerpt_field', 'excerpt')
  return roles
}

function firstKeyOfType({ fields }: Definition, type: FieldType | undefined): string | undefined {
  return Object.keys(fields).find((key) => fields[key]?.type === type)
}

/** Points DatoCMS at the fields that name and picture a record, unless a team has chosen others. */
export function planPresentation(
  definition: Definition,
  itemTypeId: string,
  state: EnvironmentState,
  fieldId: (apiKey: string) => string,
): Step[] {
  const relationships = state.itemTypes.find(({ id }) => id === itemTypeId)?.relationships
  const changes: Partial<Record<Role, ApiTypes.FieldData | null>> = {}

  for (const [role, key] of wantedRoles(definition)) {
    const currentId = relationships?.[role].data?.id
    const automaticKey = firstKeyOfType(definition, AUTOMATIC_TYPES[role])
    const automaticId = automaticKey && fieldId(automaticKey)
    const isTeamsChoice = currentId && currentId !== automaticId
    if (isTeamsChoice) continue

    if (key) {
      if (currentId !== fieldId(key)) changes[role] = { type: 'field', id: fieldId(key) }
      continue
    }
    // DatoCMS fills the role when the automatic field is created, earlier in this plan.
    const willBeFilled = automaticId && !state.fields.some(({ id }) => id === automaticId)
    if (currentId || willBeFilled) changes[role] = null
  }

  if (!hasChanges(changes)) return []
  const update: Step = {
    summary: `Choose how ${definition.apiKey} is shown in lists`,
    lane: definition.apiKey,
    run: (client) => client.itemTypes.update(itemTypeId, changes),
  }
  return [update]
}
