import type { Translation } from '#vetrina/shared/translate'
import type english from '../en/after-sales'

export default {
  'account.buyAgain': 'Opnieuw kopen',
  'account.boughtAgain':
    'De artikelen van bestelling {name} liggen in je winkelwagen, voor de huidige prijzen.',
  'account.notBoughtAgain': '{name} kon niet opnieuw worden toegevoegd.',
  'account.storeCredit': 'Winkeltegoed',
  'account.storeCreditHint': 'Gebruik het bij het afrekenen als je bent ingelogd.',
  'account.manageSubscriptions': 'Abonnementen beheren',
  'return.list': 'Retouren',
  'return.request': 'Retour aanvragen',
  'return.send': 'Aanvraag versturen',
  'return.quantity': 'Aantal',
  'return.reason': 'Reden',
  'return.note': 'Opmerking (optioneel)',
  'return.fees': 'Voor een retour kunnen kosten gelden.',
  'return.sent': 'Je aanvraag is verstuurd. Wacht op antwoord voordat je iets terugstuurt.',
  'return.nothingChosen': 'Kies hoeveel stuks je wilt terugsturen.',
  'return.changed': 'Wat je kunt terugsturen is veranderd. Controleer je aanvraag.',
  'return.REQUESTED': 'Aangevraagd',
  'return.OPEN': 'In behandeling',
  'return.DECLINED': 'Afgewezen',
  'return.CLOSED': 'Afgerond',
  'return.CANCELED': 'Geannuleerd',
} satisfies Translation<typeof english>
