import type { Translation } from '#vetrina/shared/translate'
import type english from '../en/editing'

export default {
  'preview.invalidFields':
    '{record} ist ungültig und fehlt deshalb in der Vorschau. Bitte korrigieren und speichern: {fields}.',
  'preview.openField': 'Feld öffnen',
} satisfies Translation<typeof english>
