import type { ApiTypes, RawApiTypes } from '@datocms/cma-client-node'
import type { BlockDefinition, FieldDefinition, Fieldset, ModelDefinition } from '../models/types'
import { fieldAttributes, type FieldAttributes, type ModelContext } from './field-attributes'
import { createOnce, freeId } from './ids'
import { additions, changedNames, merge } from './merge'
import { planPresentation } from './presentation'
import type { EnvironmentState } from './project'
import type { Changes, Step } from './types'

function conflict(
  name: string,
  field: FieldDefinition,
  { attributes }: RawApiTypes.Field,
): string | undefined {
  const remedy =
    'Give the field in DatoCMS another API key, run `vetrina setup` again, and move the content over.'
  if (attributes.field_type !== field.type)
    return `${name} has the type ${attributes.field_type}, and the site needs the type ${field.type}. ${remedy}`
  if (attributes.localized && !field.localized)
    return `${name} is localized, and the site needs one value for all locales. ${remedy}`
}

function fieldChanges(
  { attributes }: RawApiTypes.Field,
  wanted: FieldAttributes,
  state: EnvironmentState,
): Partial<FieldAttributes> {
  const { editor, addons } = attributes.appearance
  if (editor === wanted.appearance.editor) return additions(attributes, wanted)
  const changes = additions(attributes, { ...wanted, appearance: undefined })
  const teamChoseAPlugin = state.plugins.some((plugin) => plugin.id === editor)
  // One editor's parameters mean nothing to another, so they are not merged.
  return teamChoseAPlugin
    ? changes
    : {
        ...changes,
        appearance: { ...wanted.appearance, addons: merge(addons, wanted.appearance.addons) },
      }
}

/** The fieldsets and fields of one model or block, in the order of its form. */
export function planFields(
  definition: ModelDefinition | BlockDefinition,
  context: ModelContext,
  state: EnvironmentState,
): Changes {
  const lane = definition.apiKey
  const itemTypeId = context.itemTypeId(lane)
  const owned = (entity: RawApiTypes.Field | RawApiTypes.Fieldset): boolean =>
    entity.relationships.item_type.data.id === itemTypeId
  const existing = new Map(
    state.fields.filter(owned).map((field) => [field.attributes.api_key, field]),
  )
  const fieldsetIds = new Map(
    state.fieldsets.filter(owned).map(({ id, attributes }) => [attributes.title, id]),
  )
  const fieldIds = new Map(
    Object.keys(definition.fields).map((key) => [
      key,
      existing.get(key)?.id ?? freeId(`field ${lane}.${key}`, state.fields),
    ]),
  )
  const steps: Step[] = []
  const conflicts: string[] = []

  const fieldId = (key: string): string => {
    const id = fieldIds.get(key)
    if (!id) throw new Error(`"${lane}" names the field "${key}", which it does not have.`)
    return id
  }
  const fieldsetId = ({ title, hint, collapsed = false }: Fieldset): string => {
    const known = fieldsetIds.get(title)
    if (known) return known
    const id = freeId(`fieldset ${lane}.${title}`, state.fieldsets)
    const body = { id, title, hint, collapsible: collapsed, start_collapsed: collapsed }
    steps.push({
      summary: `Create the fieldset "${title}" in ${lane}`,
      lane,
      run: (client) =>
        createOnce(
          () => client.fieldsets.create(itemTypeId, body),
          () => client.fieldsets.find(id),
        ),
    })
    fieldsetIds.set(title, id)
    return id
  }

  for (const [key, field] of Object.entries(definition.fields)) {
    const name = `${lane}.${key}`
    const id = fieldId(key)
    const wanted = fieldAttributes(field, context, fieldId)
    const current = existing.get(key)
    if (!current) {
      const fieldset = field.fieldset && { type: 'fieldset', id: fieldsetId(field.fieldset) }
      // The client types validators and editors by field type, which `field` has already paired.
      const body = {
        ...wanted,
        id,
        api_key: key,
        field_type: field.type,
        ...(fieldset && { fieldset }),
      } as ApiTypes.FieldCreateSchema
      steps.push({
        summary: `Create the field ${name}`,
        lane,
        revalidates: !!existing.size && 'required' in field.validators,
        run: (client) =>
          createOnce(
            () => client.fields.create(itemTypeId, body),
            () => client.fields.find(id),
          ),
      })
      continue
    }
    const problem = conflict(name, field, current)
    const changes = fieldChanges(current, wanted, state)
    if (problem) conflicts.push(problem)
    else if (changedNames(changes))
      steps.push({
        summary: `Update the field ${name}: ${changedNames(changes)}`,
        lane,
        revalidates: 'validators' in changes,
        run: (client) => client.fields.update(id, changes as ApiTypes.FieldUpdateSchema),
      })
  }
  return {
    steps: [...steps, ...planPresentation(definition, itemTypeId, state, fieldId)],
    conflicts,
  }
}
