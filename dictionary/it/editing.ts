import type { Translation } from '#vetrina/shared/translate'
import type english from '../en/editing'

export default {
  'preview.invalidFields':
    '{record} non è valido, quindi non compare nell’anteprima. Correggi e salva: {fields}.',
  'preview.openField': 'Apri il campo',
} satisfies Translation<typeof english>
