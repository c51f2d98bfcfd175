import type { Translation } from '#vetrina/shared/translate'
import type english from '../en/editing'

export default {
  'preview.invalidFields':
    '{record} é inválido e por isso não aparece na prévia. Corrija isto e salve: {fields}.',
  'preview.openField': 'Abrir o campo',
} satisfies Translation<typeof english>
