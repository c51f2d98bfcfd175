import type { Translation } from '#vetrina/shared/translate'
import type english from '../en/editing'

export default {
  'preview.invalidFields':
    '{record} is ongeldig en ontbreekt daarom in het voorbeeld. Verbeter dit en sla op: {fields}.',
  'preview.openField': 'Veld openen',
} satisfies Translation<typeof english>
