import type { Translation } from '#vetrina/shared/translate'
import type english from '../en/remembered'

export default {
  'wishlist.title': 'Verlanglijst',
  'wishlist.save': 'Op verlanglijst zetten',
  'wishlist.empty': 'Nog niets bewaard',
  'wishlist.about': 'Druk op het hartje bij een product om het hier in deze browser te bewaren.',
  'wishlist.needsScript': 'De verlanglijst staat in je browser en heeft JavaScript nodig.',
  'wishlist.full': 'Je verlanglijst is vol. Verwijder eerst iets.',
  'wishlist.notStored':
    'Deze browser bewaart je verlanglijst niet, dus die geldt alleen voor dit bezoek.',
  'wishlist.unavailable': 'Bewaarde producten die hier nu niet te koop zijn: {count}',
  'remembered.unreachable': 'We kunnen deze producten nu niet laden. Je lijst blijft bewaard.',
  'remembered.recent': 'Onlangs bekeken',
  'remembered.clear': 'Wissen',
} satisfies Translation<typeof english>
