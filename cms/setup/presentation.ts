import type { ApiTypes } from '@datocms/cma-client-node'
import type { BlockDefinition, FieldType, ModelDefinition } from '../models/types'
import type { EnvironmentState } from './project'
import type { Step } from './types'

/** The type whose first field DatoCMS puts in each role by itself. */
const AUTOMATIC = {
  presentation_title_field: 'string',
  presentation_image_field: 'file',
  title_field: 'string',
  image_preview_field: 'file',
  excerpt_field: undefined,
} as const
type Role = keyof typeof AUTOMATIC

/** By role, the key of its field. Null asks for none; a role that is absent is left to DatoCMS. */
function wantedRoles({
  kind,
  titleField,
  imageField,
  fields,
}: ModelDefinition | BlockDefinition): Partial<Record<Role, string | null>> {
  // Named by a choice, every such block would read "light" or "row".
  const title =
    titleField ??
    Object.keys(fields).find((key) => fields[key]!.type === 'string' && fields[key]!.contentLink) ??
    null
  const shown = { presentation_title_field: title, presentation_image_field: imageField }
  if (kind === 'block') return shown
  // These are the fallbacks of SEO tags.
  return {
    ...shown,
    title_field: title && fields[title]?.type === 'string' ? title : undefined,
    image_preview_field: imageField,
    excerpt_field: fields.excerpt && 'excerpt',
  }
}

/** Points DatoCMS at the fields that name and picture a record, unless a team has chosen others. */
export function planPresentation(
  definition: ModelDefinition | BlockDefinition,
  itemTypeId: string,
  state: EnvironmentState,
  fieldId: (apiKey: string) => string,
): Step[] {
  const { apiKey, fields } = definition
  const relationships = state.itemTypes.find(({ id }) => id === itemTypeId)?.relationships
  function firstOf(type: FieldType | undefined): string | undefined {
    const key = Object.keys(fields).find((key) => fields[key]!.type === type)
    return key && fieldId(key)
  }
  const changes = Object.entries(wantedRoles(definition)).flatMap(
    ([role, key]): [string, ApiTypes.FieldData | null][] => {
      const [current, automatic] = [
        relationships?.[role as Role].data?.id,
        firstOf(AUTOMATIC[role as Role]),
      ]
      if (key === undefined || (current && current !== automatic)) return []
      if (key) return current === fieldId(key) ? [] : [[role, { type: 'field', id: fieldId(key) }]]
      const isYetToBeFilled = automatic && !state.fields.some(({ id }) => id === automatic)
      return current || isYetToBeFilled ? [[role, null]] : []
    },
  )
  return changes.length
    ? [
        {
          summary: `Choose how ${apiKey} is shown in lists`,
          lane: apiKey,
          run: (client) => client.itemTypes.update(itemTypeId, Object.fromEntries(changes)),
        },
      ]
    : []
}
