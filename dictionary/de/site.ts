import type { Translation } from '#vetrina/shared/translate'
import type english from '../en/site'

export default {
  'site.skip': 'Zum Inhalt springen',
  'site.loading': 'Wird geladen',
  'site.unreachable': 'Das konnte nicht geladen werden. Bitte prüfen Sie Ihre Verbindung.',
  'site.menu': 'Menü',
  'site.mainMenu': 'Hauptmenü',
  'site.footerMenu': 'Fußzeile',
  'site.markets': 'Land und Sprache',
  'site.announcements': 'Hinweise',
  'site.breadcrumbs': 'Navigationspfad',
  'site.home': 'Startseite',
  'site.shopAll': 'Alle Produkte',
  'site.viewAll': 'Alle ansehen',
  'site.search': 'Suche',
  'site.account': 'Konto',
  'site.cart': 'Warenkorb',
  'site.close': 'Schließen',
  'search.kind.collection': 'Kollektion',
  'search.kind.article': 'Beitrag',
  'search.kind.page': 'Seite',
  'failure.code': 'Fehler {status}',
  'failure.retry': 'Erneut versuchen',
  'failure.400.title': 'Das war zu viel auf einmal',
  'failure.400.text':
    'Die Adresse oder Suche ist zu lang. Bitte versuchen Sie es mit einer kürzeren.',
  'failure.404.title': 'Diese Seite finden wir nicht',
  'failure.404.text':
    'Vielleicht ist sie umgezogen oder ausverkauft, oder die Adresse enthält einen Tippfehler.',
  'failure.500.title': 'Etwas ist schiefgegangen',
  'failure.500.text':
    'Der Fehler liegt bei uns. Ihr Warenkorb bleibt erhalten; bitte versuchen Sie es erneut.',
  'failure.503.title': 'Wir sind gleich wieder da',
  'failure.503.text':
    'Diese Seite lässt sich gerade nicht laden. Ihr Warenkorb bleibt erhalten; bitte versuchen Sie es gleich noch einmal.',
} satisfies Translation<typeof english>
