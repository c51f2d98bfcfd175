import type { Translation } from '#vetrina/shared/translate'
import type english from '../en/site'

export default {
  'site.skip': 'Vai al contenuto',
  'site.loading': 'Caricamento',
  'site.unreachable': 'Caricamento non riuscito. Controlla la connessione.',
  'site.menu': 'Menu',
  'site.mainMenu': 'Principale',
  'site.footerMenu': 'Piè di pagina',
  'site.markets': 'Paese e lingua',
  'site.announcements': 'Annunci',
  'site.breadcrumbs': 'Percorso di navigazione',
  'site.home': 'Home',
  'site.shopAll': 'Tutto il negozio',
  'site.viewAll': 'Vedi tutto',
  'site.search': 'Cerca',
  'site.account': 'Account',
  'site.cart': 'Carrello',
  'site.close': 'Chiudi',
  'search.kind.collection': 'Collezione',
  'search.kind.article': 'Articolo',
  'search.kind.page': 'Pagina',
  'failure.code': 'Errore {status}',
  'failure.retry': 'Riprova',
  'failure.400.title': 'La richiesta è troppo lunga',
  'failure.400.text':
    'L’indirizzo o la ricerca supera la lunghezza consentita. Prova ad abbreviare.',
  'failure.404.title': 'Non troviamo questa pagina',
  'failure.404.text':
    'Potrebbe essere stata spostata, il prodotto potrebbe essere esaurito o l’indirizzo contenere un errore.',
  'failure.500.title': 'Qualcosa è andato storto',
  'failure.500.text': 'Il problema è nostro. Il tuo carrello è al sicuro: riprova.',
  'failure.503.title': 'Torniamo tra un attimo',
  'failure.503.text':
    'Al momento questa pagina non si carica. Il tuo carrello è al sicuro: riprova tra poco.',
} satisfies Partial<Translation<typeof english>>
