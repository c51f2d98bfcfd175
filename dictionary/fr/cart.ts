import type { Translation } from '#vetrina/shared/translate'
import type english from '../en/cart'

export default {
  'cart.withCount': {
    one: 'Panier, {count} article',
    many: 'Panier, {count} d’articles',
    other: 'Panier, {count} articles',
  },
  'cart.status': {
    one: '{count} article dans votre panier. Total : {total}',
    many: '{count} d’articles dans votre panier. Total : {total}',
    other: '{count} articles dans votre panier. Total : {total}',
  },
  'cart.lines': 'Articles',
  'cart.empty': 'Votre panier est vide',
  'cart.emptyText': 'Faites un tour, il ne le restera pas longtemps.',
  'cart.continue': 'Continuer mes achats',
  'cart.updating': 'Mise à jour du panier…',
  'cart.each': '{price} l’unité',
  'cart.remove': 'Retirer',
  'cart.subtotal': 'Sous-total',
  'cart.total': 'Total',
  'cart.saved': 'Vous économisez',
  'cart.checkout': 'Passer commande',
  'cart.discount': 'Code promo',
  'cart.gift-card': 'Carte cadeau',
  'cart.notApplied': 'Non appliqué',
  'cart.note': 'Note de commande',
  'cart.saveNote': 'Enregistrer la note',
  'cart.removed': 'Article retiré : {name}.',
  'cart.undo': 'Annuler',
  'cart.linkCheckout': 'Commander les articles du lien',
  'cart.notice.noteSaved': 'Votre note est enregistrée.',
  'cart.notice.soldOut': '{name} est en rupture de stock.',
  'cart.notice.lowStock':
    'Le stock de {name} est limité à {count} : votre panier en contient donc {count}.',
  'cart.notice.reduced': 'La boutique limite {name} à {count} par commande.',
  'cart.notice.unavailable': 'Cet article n’est plus disponible.',
  'cart.notice.notInMarket':
    'L’article {name} n’est pas vendu dans ce pays et a été retiré de votre panier.',
  'cart.notice.lineGone': 'Cet article n’est plus dans votre panier.',
  'cart.notice.needsPlan':
    'Ce produit est vendu uniquement par abonnement. Veuillez choisir une formule.',
  'cart.notice.wrongPlan': 'Cet abonnement n’est pas proposé pour ce produit.',
  'cart.notice.unreachable':
    'Votre panier est momentanément inaccessible. Veuillez réessayer dans un instant.',
  'cart.notice.tooFast': 'Cela fait beaucoup d’un coup. Veuillez patienter quelques secondes.',
  'cart.notice.badQuantity': 'La quantité doit être un nombre entier, {max} au maximum.',
  'cart.notice.badCode': 'Saisissez un code de {max} caractères au maximum.',
  'cart.notice.badNote': 'Une note ne peut pas dépasser {max} caractères.',
  'cart.notice.badField': 'Le champ « {name} » est manquant ou non valide.',
  'cart.notice.badLink': 'Ce lien de panier n’est pas valide.',
  'cart.notice.codeUnknown': 'Le code {code} est inconnu. Veuillez vérifier votre saisie.',
  'cart.notice.codeInactive': 'Le code {code} a expiré ou n’est pas encore valable.',
  'cart.notice.codeUsedUp': 'Le code {code} a atteint sa limite d’utilisation.',
  'cart.notice.codeNeedsMore':
    'Le code {code} demande une commande plus importante. Il s’appliquera dès le minimum atteint.',
  'cart.notice.codeOtherProducts': 'Le code {code} concerne d’autres produits.',
  'cart.notice.codeAtCheckout': 'Le code {code} sera vérifié au moment du paiement.',
  'cart.notice.codeNotApplicable':
    'Le code {code} ne s’applique pas à ce panier, ou n’est pas cumulable avec un autre.',
  'cart.notice.codeKept':
    'Le code {code} est enregistré et s’appliquera dès que vous ajouterez un article.',
  'cart.notice.tooManyCodes': 'Un panier accepte {count} codes au maximum.',
  'cart.notice.giftCardKnown': 'Cette carte cadeau est déjà appliquée.',
  'cart.notice.giftCardRefused': 'Cette carte cadeau n’est pas valide, ou son solde est épuisé.',
  'cart.notice.codeApplied': 'Le code {code} est appliqué.',
  'cart.notice.codeWaiting':
    'Nous avons conservé le code {code} et l’appliquerons dès que possible.',
  'cart.notice.noteWaiting': 'Nous avons conservé votre note et l’enregistrerons dès que possible.',
  'cart.notice.codeLost': 'Le code {code} n’a pas pu être appliqué. Veuillez le saisir à nouveau.',
  'cart.notice.noteLost': 'Votre note n’a pas pu être enregistrée. Veuillez la saisir à nouveau.',
  'cart.notice.notMade': 'Une de vos modifications n’a pas été prise en compte.',
  'cart.notice.unconfirmed':
    'Nous n’avons pas pu confirmer cette modification. Voici votre panier actuel ; vérifiez-le avant de réessayer.',
  'cart.notice.maybeAdded':
    'L’article a peut-être été ajouté, mais votre panier est inaccessible. Vérifiez avant de l’ajouter à nouveau.',
  'cart.notice.maybeChanged':
    'La modification a peut-être été faite, mais votre panier est inaccessible pour le vérifier.',
  'cart.notice.changed':
    'Votre panier a changé depuis votre dernière visite. Veuillez le vérifier avant de continuer.',
  'cart.notice.linkAdjusted':
    'Le lien n’a pas pu être suivi à l’identique. Ces messages concernent ses articles ; votre panier est inchangé.',
  'cart.notice.badAttributes':
    'Les précisions doivent être du texte : {max} au maximum, avec un nom de {keyLength} caractères et une valeur de {valueLength} au plus.',
} satisfies Partial<Translation<typeof english>>
