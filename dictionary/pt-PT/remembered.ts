import type { Translation } from '#vetrina/shared/translate'
import type english from '../en/remembered'

export default {
  'wishlist.save': 'Guardar nos favoritos',
} satisfies Partial<Translation<typeof english>>
