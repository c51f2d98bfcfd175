export default {
  'preview.invalidFields':
    '{record} is invalid, so the preview leaves it out. Mend this and save: {fields}.',
  'preview.openField': 'Open the field',
}
