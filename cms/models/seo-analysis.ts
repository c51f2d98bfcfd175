import type { FieldDefinition, ModelDefinition } from './types'

/** DatoCMS's SEO/Readability Analysis plugin takes over every JSON field with this key. */
export const SEO_ANALYSIS_KEY = 'seo_analysis'

/** Pages and stories have no route, but they have a field for search engines. */
function hasPages({ route, fields }: ModelDefinition): boolean {
  return !!route || Object.values(fields).some(({ type }) => type === 'seo')
}

/** Adds the plugin's field, which holds the editor's keywords. The site never reads it. */
export function withSeoAnalysis(model: ModelDefinition): ModelDefinition {
  if (!hasPages(model) || Object.hasOwn(model.fields, SEO_ANALYSIS_KEY)) return model
  const analysis: FieldDefinition = {
    type: 'json',
    label: 'SEO and readability',
    hint: 'Type a keyword, and save to have the draft analysed. Visitors see none of this.',
    localized: Object.values(model.fields).some(({ localized }) => localized),
    validators: {},
    editor: { name: 'json', parameters: {} },
    isCreatedOnly: true,
    isLocalizedOnlyInNewModel: true,
  }
  return { ...model, fields: { ...model.fields, [SEO_ANALYSIS_KEY]: analysis } }
}
