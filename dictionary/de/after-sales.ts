import type { Translation } from '#vetrina/shared/translate'
import type english from '../en/after-sales'

export default {
  'account.buyAgain': 'Noch einmal kaufen',
  'account.boughtAgain':
    'Die Artikel der Bestellung {name} liegen zu den heutigen Preisen im Warenkorb.',
  'account.notBoughtAgain': '{name} ließ sich nicht erneut hinzufügen.',
  'account.storeCredit': 'Guthaben',
  'account.storeCreditHint': 'Lösen Sie es angemeldet an der Kasse ein.',
  'account.manageSubscriptions': 'Abos verwalten',
  'return.list': 'Rücksendungen',
  'return.request': 'Rücksendung anfragen',
  'return.send': 'Anfrage senden',
  'return.quantity': 'Anzahl',
  'return.reason': 'Grund',
  'return.note': 'Anmerkung (optional)',
  'return.fees': 'Für eine Rücksendung kann eine Gebühr anfallen.',
  'return.sent':
    'Ihre Anfrage ist gesendet. Bitte warten Sie die Antwort ab, bevor Sie etwas zurückschicken.',
  'return.nothingChosen': 'Wählen Sie, wie viele Stück Sie zurücksenden möchten.',
  'return.changed':
    'Was zurückgesendet werden kann, hat sich geändert. Bitte prüfen Sie Ihre Anfrage.',
  'return.REQUESTED': 'Angefragt',
  'return.OPEN': 'In Bearbeitung',
  'return.DECLINED': 'Abgelehnt',
  'return.CLOSED': 'Abgeschlossen',
  'return.CANCELED': 'Storniert',
} satisfies Translation<typeof english>
