import type { Translation } from '#vetrina/shared/translate'
import type english from '../en/cart'

export default {
  'cart.withCount': 'Warenkorb, {count} Artikel',
  'cart.status': '{count} Artikel im Warenkorb. Summe: {total}',
  'cart.lines': 'Artikel',
  'cart.empty': 'Ihr Warenkorb ist leer',
  'cart.emptyText': 'Sehen Sie sich um, dann bleibt er es nicht lange.',
  'cart.continue': 'Weiter einkaufen',
  'cart.updating': 'Der Warenkorb wird aktualisiert …',
  'cart.each': 'je {price}',
  'cart.remove': 'Entfernen',
  'cart.subtotal': 'Zwischensumme',
  'cart.total': 'Summe',
  'cart.saved': 'Sie sparen',
  'cart.checkout': 'Zur Kasse',
  'cart.discount': 'Rabattcode',
  'cart.gift-card': 'Geschenkkarte',
  'cart.notApplied': 'Nicht angewendet',
  'cart.note': 'Notiz zur Bestellung',
  'cart.saveNote': 'Notiz speichern',
  'cart.removed': '{name} wurde entfernt.',
  'cart.undo': 'Rückgängig',
  'cart.linkCheckout': 'Mit den Artikeln des Links zur Kasse',
  'cart.notice.noteSaved': 'Ihre Notiz ist gespeichert.',
  'cart.notice.soldOut': '{name} ist ausverkauft.',
  'cart.notice.lowStock':
    'Von {name} sind nur {count} auf Lager, daher liegen {count} im Warenkorb.',
  'cart.notice.reduced': 'Von {name} sind nur {count} möglich.',
  'cart.notice.unavailable': 'Dieser Artikel ist nicht mehr erhältlich.',
  'cart.notice.notInMarket': '{name} wird in diesem Land nicht verkauft und wurde entfernt.',
  'cart.notice.lineGone': 'Dieser Artikel liegt nicht mehr im Warenkorb.',
  'cart.notice.needsPlan': 'Dieses Produkt gibt es nur im Abo. Bitte wählen Sie eines.',
  'cart.notice.wrongPlan': 'Dieses Abo gibt es für das Produkt nicht.',
  'cart.notice.unreachable':
    'Der Warenkorb ist gerade nicht erreichbar. Bitte versuchen Sie es gleich noch einmal.',
  'cart.notice.tooFast': 'Das war viel auf einmal. Bitte warten Sie ein paar Sekunden.',
  'cart.notice.badQuantity': 'Die Menge muss eine ganze Zahl bis {max} sein.',
  'cart.notice.badCode': 'Bitte geben Sie einen Code mit höchstens {max} Zeichen ein.',
  'cart.notice.badNote': 'Eine Notiz darf höchstens {max} Zeichen haben.',
  'cart.notice.badField': '„{name}“ fehlt oder ist ungültig.',
  'cart.notice.badLink': 'Dieser Warenkorb-Link ist ungültig.',
  'cart.notice.codeUnknown': 'Den Code {code} kennen wir nicht. Bitte prüfen Sie die Schreibweise.',
  'cart.notice.codeInactive': 'Der Code {code} ist abgelaufen oder gilt noch nicht.',
  'cart.notice.codeUsedUp': 'Der Code {code} ist aufgebraucht.',
  'cart.notice.codeNeedsMore':
    'Der Code {code} gilt erst ab einer größeren Bestellung und greift dann von selbst.',
  'cart.notice.codeOtherProducts': 'Der Code {code} gilt für andere Produkte.',
  'cart.notice.codeAtCheckout': 'Der Code {code} wird an der Kasse geprüft.',
  'cart.notice.codeNotApplicable':
    'Der Code {code} gilt nicht für diesen Warenkorb oder nicht zusammen mit einem anderen.',
  'cart.notice.codeKept':
    'Der Code {code} ist gespeichert und gilt, sobald etwas im Warenkorb liegt.',
  'cart.notice.tooManyCodes': 'Ein Warenkorb fasst höchstens {count} Codes.',
  'cart.notice.giftCardKnown': 'Diese Geschenkkarte ist bereits eingelöst.',
  'cart.notice.giftCardRefused': 'Diese Geschenkkarte ist ungültig oder hat kein Guthaben mehr.',
  'cart.notice.codeApplied': 'Der Code {code} ist angewendet.',
  'cart.notice.codeWaiting':
    'Wir haben uns den Code {code} gemerkt und wenden ihn so bald wie möglich an.',
  'cart.notice.noteWaiting':
    'Wir haben uns Ihre Notiz gemerkt und speichern sie so bald wie möglich.',
  'cart.notice.codeLost':
    'Der Code {code} ließ sich nicht anwenden. Bitte geben Sie ihn noch einmal ein.',
  'cart.notice.noteLost':
    'Ihre Notiz ließ sich nicht speichern. Bitte geben Sie sie noch einmal ein.',
  'cart.notice.notMade': 'Eine Ihrer Änderungen wurde nicht übernommen.',
  'cart.notice.unconfirmed':
    'Die Änderung wurde nicht bestätigt. Dies ist der aktuelle Warenkorb; bitte prüfen Sie ihn, bevor Sie es noch einmal versuchen.',
  'cart.notice.maybeAdded':
    'Der Artikel wurde vielleicht hinzugefügt, aber der Warenkorb ist gerade nicht erreichbar. Bitte sehen Sie nach, bevor Sie ihn erneut hinzufügen.',
  'cart.notice.maybeChanged':
    'Die Änderung wurde vielleicht übernommen, aber der Warenkorb ist gerade nicht erreichbar.',
  'cart.notice.changed':
    'Ihr Warenkorb hat sich inzwischen geändert. Bitte prüfen Sie ihn und fahren Sie dann fort.',
  'cart.notice.linkAdjusted':
    'Der Link ließ sich nicht genau übernehmen. Die Hinweise hier betreffen seine Artikel; Ihr eigener Warenkorb ist unverändert.',
  'cart.notice.badAttributes':
    'Zusatzangaben müssen Text sein: höchstens {max}, jede mit einem Namen von bis zu {keyLength} Zeichen und einem Wert von bis zu {valueLength}.',
} satisfies Translation<typeof english>
