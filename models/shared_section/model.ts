import { defineModel, field } from '#vetrina/kit/cms'

export default defineModel({
  apiKey: 'shared_section',
  name: 'Shared section',
  hint: 'Sections that are edited here once, and shown wherever a Shared section block names them.',
  menuPosition: 15,
  drafts: true,
  titleField: 'name',
  fields: {
    name: field.value('Name', { required: true, hint: 'Only editors see it.' }),
    sections: field.sections('Sections', {
      localized: true,
      hint: 'Publishing changes every page that uses them. All five levels of blocks are left here.',
    }),
  },
})
