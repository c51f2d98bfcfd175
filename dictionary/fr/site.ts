import type { Translation } from '#vetrina/shared/translate'
import type english from '../en/site'

export default {
  'site.skip': 'Aller au contenu',
  'site.loading': 'Chargement',
  'site.unreachable': 'Le chargement a échoué. Veuillez vérifier votre connexion.',
  'site.menu': 'Menu',
  'site.mainMenu': 'Principal',
  'site.footerMenu': 'Pied de page',
  'site.markets': 'Pays et langue',
  'site.announcements': 'Annonces',
  'site.breadcrumbs': 'Fil d’Ariane',
  'site.home': 'Accueil',
  'site.shopAll': 'Toute la boutique',
  'site.viewAll': 'Tout voir',
  'site.search': 'Rechercher',
  'site.account': 'Compte',
  'site.cart': 'Panier',
  'site.close': 'Fermer',
  'search.kind.collection': 'Collection',
  'search.kind.article': 'Article',
  'search.kind.page': 'Page',
  'failure.code': 'Erreur {status}',
  'failure.retry': 'Réessayer',
  'failure.400.title': 'Cette demande est trop longue',
  'failure.400.text':
    'L’adresse ou la recherche dépasse la longueur permise. Veuillez la raccourcir.',
  'failure.404.title': 'Cette page est introuvable',
  'failure.404.text':
    'La page a peut-être été déplacée, le produit épuisé, ou l’adresse mal saisie.',
  'failure.500.title': 'Une erreur est survenue',
  'failure.500.text':
    'Le problème vient de chez nous. Votre panier est conservé ; veuillez réessayer.',
  'failure.503.title': 'Nous revenons dans un instant',
  'failure.503.text':
    'Cette page est momentanément indisponible. Votre panier est conservé ; veuillez réessayer dans un instant.',
} satisfies Partial<Translation<typeof english>>
