import type { Translation } from '#vetrina/shared/translate'
import type english from '../en/cart'

export default {
  'cart.withCount': {
    one: 'Winkelwagen, {count} artikel',
    other: 'Winkelwagen, {count} artikelen',
  },
  'cart.status': {
    one: '{count} artikel in je winkelwagen. Totaal: {total}',
    other: '{count} artikelen in je winkelwagen. Totaal: {total}',
  },
  'cart.lines': 'Artikelen',
  'cart.empty': 'Je winkelwagen is leeg',
  'cart.emptyText': 'Kijk even rond, dan blijft dat niet lang zo.',
  'cart.continue': 'Verder winkelen',
  'cart.updating': 'Winkelwagen bijwerken…',
  'cart.each': '{price} per stuk',
  'cart.remove': 'Verwijderen',
  'cart.subtotal': 'Subtotaal',
  'cart.total': 'Totaal',
  'cart.saved': 'Je bespaart',
  'cart.checkout': 'Afrekenen',
  'cart.discount': 'Kortingscode',
  'cart.gift-card': 'Cadeaubon',
  'cart.notApplied': 'Niet toegepast',
  'cart.note': 'Opmerking bij bestelling',
  'cart.saveNote': 'Opmerking opslaan',
  'cart.removed': '{name} is verwijderd.',
  'cart.undo': 'Ongedaan maken',
  'cart.linkCheckout': 'De artikelen uit de link afrekenen',
  'cart.notice.noteSaved': 'Je opmerking is opgeslagen.',
  'cart.notice.soldOut': '{name} is uitverkocht.',
  'cart.notice.lowStock':
    'We hebben van {name} nog maar {count} op voorraad, dus je winkelwagen bevat er {count}.',
  'cart.notice.reduced': 'Van {name} kun je er maximaal {count} bestellen.',
  'cart.notice.unavailable': 'Dit artikel is niet meer leverbaar.',
  'cart.notice.notInMarket':
    '{name} wordt in dit land niet verkocht en is uit je winkelwagen gehaald.',
  'cart.notice.lineGone': 'Dat artikel zit niet meer in je winkelwagen.',
  'cart.notice.needsPlan': 'Dit product is alleen als abonnement te koop. Kies een abonnement.',
  'cart.notice.wrongPlan': 'Dat abonnement is er niet voor dit product.',
  'cart.notice.unreachable': 'Je winkelwagen is even niet bereikbaar. Probeer het zo opnieuw.',
  'cart.notice.tooFast': 'Dat was veel tegelijk. Wacht een paar seconden.',
  'cart.notice.badQuantity': 'Het aantal moet een heel getal van maximaal {max} zijn.',
  'cart.notice.badCode': 'Voer een code van maximaal {max} tekens in.',
  'cart.notice.badNote': 'Een opmerking mag maximaal {max} tekens lang zijn.',
  'cart.notice.badField': '‘{name}’ ontbreekt of is ongeldig.',
  'cart.notice.badLink': 'Deze winkelwagenlink is ongeldig.',
  'cart.notice.codeUnknown': 'We kennen de code {code} niet. Controleer de spelling.',
  'cart.notice.codeInactive': 'De code {code} is verlopen of nog niet geldig.',
  'cart.notice.codeUsedUp': 'De code {code} is al maximaal gebruikt.',
  'cart.notice.codeNeedsMore':
    'De code {code} geldt voor een grotere bestelling en wordt toegepast zodra je daaraan voldoet.',
  'cart.notice.codeOtherProducts': 'De code {code} geldt voor andere producten.',
  'cart.notice.codeAtCheckout': 'De code {code} wordt bij het afrekenen gecontroleerd.',
  'cart.notice.codeNotApplicable':
    'De code {code} geldt niet voor deze winkelwagen, of niet samen met een andere code.',
  'cart.notice.codeKept': 'De code {code} is bewaard en wordt toegepast zodra je iets toevoegt.',
  'cart.notice.tooManyCodes': 'Je kunt maximaal {count} codes gebruiken.',
  'cart.notice.giftCardKnown': 'Die cadeaubon is al toegepast.',
  'cart.notice.giftCardRefused': 'Die cadeaubon is ongeldig of heeft geen saldo meer.',
  'cart.notice.codeApplied': 'De code {code} is toegepast.',
  'cart.notice.codeWaiting': 'We hebben de code {code} bewaard en passen hem zo snel mogelijk toe.',
  'cart.notice.noteWaiting': 'We hebben je opmerking onthouden en slaan die zo snel mogelijk op.',
  'cart.notice.codeLost': 'We konden de code {code} niet toepassen. Voer hem opnieuw in.',
  'cart.notice.noteLost': 'We konden je opmerking niet opslaan. Voer die opnieuw in.',
  'cart.notice.notMade': 'Een van je wijzigingen is niet doorgevoerd.',
  'cart.notice.unconfirmed':
    'We konden die wijziging niet bevestigen. Dit is je winkelwagen nu; controleer hem voordat je het opnieuw probeert.',
  'cart.notice.maybeAdded':
    'Het artikel is misschien toegevoegd, maar je winkelwagen is niet bereikbaar. Kijk even voordat je het opnieuw toevoegt.',
  'cart.notice.maybeChanged':
    'De wijziging is misschien doorgevoerd, maar we kunnen je winkelwagen niet bereiken om dat te controleren.',
  'cart.notice.changed': 'Je winkelwagen is intussen gewijzigd. Controleer hem en ga dan verder.',
  'cart.notice.linkAdjusted':
    'De link kon niet precies worden gevolgd. Deze meldingen gaan over de artikelen uit de link; je eigen winkelwagen is niet gewijzigd.',
  'cart.notice.badAttributes':
    'Extra gegevens moeten tekst zijn: maximaal {max}, elk met een naam van hoogstens {keyLength} tekens en een waarde van hoogstens {valueLength}.',
} satisfies Partial<Translation<typeof english>>
