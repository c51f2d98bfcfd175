import type { Translation } from '#vetrina/shared/translate'
import type english from '../en/remembered'

export default {
  'wishlist.title': 'Preferiti',
  'wishlist.save': 'Salva nei preferiti',
  'wishlist.empty': 'Non hai ancora salvato nulla',
  'wishlist.about': 'Premi il cuore di un prodotto per tenerlo qui, in questo browser.',
  'wishlist.needsScript': 'I preferiti restano nel tuo browser e richiedono JavaScript.',
  'wishlist.full': 'La lista è piena. Rimuovi prima qualcosa.',
  'wishlist.notStored':
    'Questo browser non consente di salvare i preferiti: durano solo per questa visita.',
  'wishlist.unavailable': 'Preferiti al momento non in vendita qui: {count}',
  'remembered.unreachable':
    'Al momento non possiamo caricare questi prodotti. La tua lista è al sicuro.',
  'remembered.recent': 'Visti di recente',
  'remembered.clear': 'Cancella',
} satisfies Translation<typeof english>
