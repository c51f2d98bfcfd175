import type { Translation } from '#vetrina/shared/translate'
import type english from '../en/editing'

export default {
  'preview.invalidFields':
    '{record} n’est pas valide et n’apparaît donc pas dans l’aperçu. Corrigez ceci, puis enregistrez : {fields}.',
  'preview.openField': 'Ouvrir le champ',
} satisfies Translation<typeof english>
