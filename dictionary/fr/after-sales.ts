import type { Translation } from '#vetrina/shared/translate'
import type english from '../en/after-sales'

export default {
  'account.buyAgain': 'Acheter à nouveau',
  'account.boughtAgain':
    'Les articles de la commande {name} sont dans votre panier, aux prix du jour.',
  'account.notBoughtAgain': '{name} n’a pas pu être ajouté à nouveau.',
  'account.storeCredit': 'Crédit en magasin',
  'account.storeCreditHint': 'Utilisez-le au paiement, en étant connecté.',
  'account.manageSubscriptions': 'Gérer les abonnements',
  'return.list': 'Retours',
  'return.request': 'Demander un retour',
  'return.send': 'Envoyer la demande',
  'return.quantity': 'Quantité',
  'return.reason': 'Motif',
  'return.note': 'Remarque (facultatif)',
  'return.fees': 'Des frais de retour peuvent s’appliquer.',
  'return.sent': 'Votre demande est envoyée. Attendez la réponse de la boutique avant tout renvoi.',
  'return.nothingChosen': 'Indiquez la quantité à retourner.',
  'return.changed': 'Les articles retournables ont changé. Veuillez vérifier votre demande.',
  'return.REQUESTED': 'Demandé',
  'return.OPEN': 'En cours',
  'return.DECLINED': 'Refusé',
  'return.CLOSED': 'Terminé',
  'return.CANCELED': 'Annulé',
} satisfies Translation<typeof english>
