import type { Translation } from '#vetrina/shared/translate'
import type english from '../en/cart'

export default {
  'cart.withCount': {
    one: 'Carrello, {count} articolo',
    many: 'Carrello, {count} di articoli',
    other: 'Carrello, {count} articoli',
  },
  'cart.status': {
    one: '{count} articolo nel carrello. Totale: {total}',
    many: '{count} di articoli nel carrello. Totale: {total}',
    other: '{count} articoli nel carrello. Totale: {total}',
  },
  'cart.lines': 'Articoli',
  'cart.empty': 'Il tuo carrello è vuoto',
  'cart.emptyText': 'Dai un’occhiata in giro: non lo resterà a lungo.',
  'cart.continue': 'Continua lo shopping',
  'cart.updating': 'Aggiornamento del carrello…',
  'cart.each': '{price} l’uno',
  'cart.remove': 'Rimuovi',
  'cart.subtotal': 'Subtotale',
  'cart.total': 'Totale',
  'cart.saved': 'Risparmi',
  'cart.checkout': 'Vai alla cassa',
  'cart.discount': 'Codice sconto',
  'cart.gift-card': 'Buono regalo',
  'cart.notApplied': 'Non applicato',
  'cart.note': 'Nota sull’ordine',
  'cart.saveNote': 'Salva la nota',
  'cart.removed': 'Articolo rimosso: {name}.',
  'cart.undo': 'Annulla',
  'cart.linkCheckout': 'Acquista gli articoli del link',
  'cart.notice.noteSaved': 'La tua nota è stata salvata.',
  'cart.notice.soldOut': '{name} non è più in magazzino.',
  'cart.notice.lowStock':
    'La disponibilità di {name} è limitata a {count}, quindi il carrello ne contiene {count}.',
  'cart.notice.reduced': 'Per {name} il negozio consente al massimo {count}.',
  'cart.notice.unavailable': 'Questo articolo non è più disponibile.',
  'cart.notice.notInMarket':
    'L’articolo {name} non è in vendita in questo paese ed è stato rimosso dal carrello.',
  'cart.notice.lineGone': 'Questo articolo non è più nel carrello.',
  'cart.notice.needsPlan': 'Questo prodotto è venduto solo in abbonamento. Scegli un piano.',
  'cart.notice.wrongPlan': 'Questo abbonamento non è previsto per il prodotto.',
  'cart.notice.unreachable': 'Al momento il carrello non è raggiungibile. Riprova tra poco.',
  'cart.notice.tooFast': 'Troppe richieste insieme. Attendi qualche secondo.',
  'cart.notice.badQuantity': 'La quantità deve essere un numero intero fino a {max}.',
  'cart.notice.badCode': 'Inserisci un codice di massimo {max} caratteri.',
  'cart.notice.badNote': 'Una nota può avere al massimo {max} caratteri.',
  'cart.notice.badField': 'Il campo «{name}» manca o non è valido.',
  'cart.notice.badLink': 'Questo link al carrello non è valido.',
  'cart.notice.codeUnknown': 'Non riconosciamo il codice {code}. Controlla di averlo scritto bene.',
  'cart.notice.codeInactive': 'Il codice {code} è scaduto o non è ancora attivo.',
  'cart.notice.codeUsedUp': 'Il codice {code} ha raggiunto il limite di utilizzi.',
  'cart.notice.codeNeedsMore':
    'Il codice {code} richiede un ordine più grande. Verrà applicato appena raggiungi il minimo.',
  'cart.notice.codeOtherProducts': 'Il codice {code} vale per altri prodotti.',
  'cart.notice.codeAtCheckout': 'Il codice {code} verrà verificato alla cassa.',
  'cart.notice.codeNotApplicable':
    'Il codice {code} non vale per questo carrello o non è cumulabile con un altro.',
  'cart.notice.codeKept': 'Il codice {code} è salvato e verrà applicato appena aggiungi qualcosa.',
  'cart.notice.tooManyCodes': 'Un carrello accetta al massimo {count} codici.',
  'cart.notice.giftCardKnown': 'Questo buono regalo è già stato applicato.',
  'cart.notice.giftCardRefused': 'Questo buono regalo non è valido o non ha più credito.',
  'cart.notice.codeApplied': 'Il codice {code} è stato applicato.',
  'cart.notice.codeWaiting':
    'Abbiamo conservato il codice {code} e lo applicheremo appena possibile.',
  'cart.notice.noteWaiting': 'Abbiamo conservato la tua nota e la salveremo appena possibile.',
  'cart.notice.codeLost': 'Non abbiamo potuto applicare il codice {code}. Inseriscilo di nuovo.',
  'cart.notice.noteLost': 'Non abbiamo potuto salvare la tua nota. Inseriscila di nuovo.',
  'cart.notice.notMade': 'Una delle tue modifiche non è stata applicata.',
  'cart.notice.unconfirmed':
    'Non abbiamo potuto confermare la modifica. Questo è il tuo carrello attuale: controllalo prima di riprovare.',
  'cart.notice.maybeAdded':
    'L’articolo potrebbe essere stato aggiunto, ma il carrello non è raggiungibile. Controlla prima di aggiungerlo di nuovo.',
  'cart.notice.maybeChanged':
    'La modifica potrebbe essere stata applicata, ma non riusciamo a raggiungere il carrello per verificarlo.',
  'cart.notice.changed':
    'Il carrello è cambiato dall’ultima volta che l’hai visto. Controllalo, poi prosegui.',
  'cart.notice.linkAdjusted':
    'Non è stato possibile seguire il link alla lettera. Questi messaggi riguardano i suoi articoli; il tuo carrello è invariato.',
  'cart.notice.badAttributes':
    'I dettagli aggiuntivi devono essere testo: al massimo {max}, ciascuno con un nome fino a {keyLength} caratteri e un valore fino a {valueLength}.',
} satisfies Partial<Translation<typeof english>>
