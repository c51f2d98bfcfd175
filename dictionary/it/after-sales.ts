import type { Translation } from '#vetrina/shared/translate'
import type english from '../en/after-sales'

export default {
  'account.buyAgain': 'Acquista di nuovo',
  'account.boughtAgain': 'Gli articoli dell’ordine {name} sono nel carrello, ai prezzi di oggi.',
  'account.notBoughtAgain': 'Non è stato possibile aggiungere di nuovo {name}.',
  'account.storeCredit': 'Credito del negozio',
  'account.storeCreditHint': 'Usalo al pagamento, dopo l’accesso.',
  'account.manageSubscriptions': 'Gestisci gli abbonamenti',
  'return.list': 'Resi',
  'return.request': 'Richiedi un reso',
  'return.send': 'Invia la richiesta',
  'return.quantity': 'Quantità',
  'return.reason': 'Motivo',
  'return.note': 'Nota (facoltativa)',
  'return.fees': 'Il reso può prevedere un costo.',
  'return.sent': 'Richiesta inviata. Attendi la risposta del negozio prima di spedire.',
  'return.nothingChosen': 'Scegli quanti pezzi vuoi restituire.',
  'return.changed': 'Gli articoli restituibili sono cambiati. Controlla la richiesta.',
  'return.REQUESTED': 'Richiesto',
  'return.OPEN': 'In corso',
  'return.DECLINED': 'Rifiutato',
  'return.CLOSED': 'Completato',
  'return.CANCELED': 'Annullato',
} satisfies Translation<typeof english>
