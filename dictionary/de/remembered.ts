import type { Translation } from '#vetrina/shared/translate'
import type english from '../en/remembered'

export default {
  'wishlist.title': 'Merkliste',
  'wishlist.save': 'Auf die Merkliste',
  'wishlist.empty': 'Noch nichts gemerkt',
  'wishlist.about': 'Mit dem Herz merken Sie sich ein Produkt hier, in diesem Browser.',
  'wishlist.needsScript': 'Die Merkliste liegt in Ihrem Browser und braucht JavaScript.',
  'wishlist.full': 'Ihre Merkliste ist voll. Bitte entfernen Sie zuerst etwas.',
  'wishlist.notStored':
    'Dieser Browser speichert Ihre Merkliste nicht. Sie gilt nur für diesen Besuch.',
  'wishlist.unavailable': 'Gemerkte Produkte, die es hier zurzeit nicht gibt: {count}',
  'remembered.unreachable':
    'Diese Produkte lassen sich gerade nicht laden. Ihre Liste bleibt erhalten.',
  'remembered.recent': 'Zuletzt angesehen',
  'remembered.clear': 'Leeren',
} satisfies Translation<typeof english>
