import type { Translation } from '#vetrina/shared/translate'
import type english from '../en/editing'

export default {
  'preview.invalidFields':
    '{record} no es válido, así que no aparece en la vista previa. Corrige esto y guarda: {fields}.',
  'preview.openField': 'Abrir el campo',
} satisfies Translation<typeof english>
