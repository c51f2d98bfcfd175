import type { Translation } from '#vetrina/shared/translate'
import type english from '../en/site'

export default {
  'site.skip': 'Naar de inhoud',
  'site.loading': 'Laden',
  'site.unreachable': 'Laden is niet gelukt. Controleer je verbinding.',
  'site.menu': 'Menu',
  'site.mainMenu': 'Hoofdmenu',
  'site.footerMenu': 'Voettekst',
  'site.markets': 'Land en taal',
  'site.announcements': 'Mededelingen',
  'site.breadcrumbs': 'Kruimelpad',
  'site.home': 'Home',
  'site.shopAll': 'Alle producten',
  'site.viewAll': 'Alles bekijken',
  'site.search': 'Zoeken',
  'site.account': 'Account',
  'site.cart': 'Winkelwagen',
  'site.close': 'Sluiten',
  'search.kind.collection': 'Collectie',
  'search.kind.article': 'Artikel',
  'search.kind.page': 'Pagina',
  'failure.code': 'Fout {status}',
  'failure.retry': 'Opnieuw proberen',
  'failure.400.title': 'Dat was te veel gevraagd',
  'failure.400.text': 'Het adres of de zoekopdracht is te lang. Probeer een kortere.',
  'failure.404.title': 'We kunnen die pagina niet vinden',
  'failure.404.text':
    'Misschien is de pagina verplaatst, het product uitverkocht of staat er een typfout in het adres.',
  'failure.500.title': 'Er is iets misgegaan',
  'failure.500.text': 'De fout ligt bij ons. Je winkelwagen is bewaard; probeer het opnieuw.',
  'failure.503.title': 'We zijn zo terug',
  'failure.503.text':
    'Deze pagina kan nu niet worden geladen. Je winkelwagen is bewaard; probeer het zo opnieuw.',
} satisfies Partial<Translation<typeof english>>
