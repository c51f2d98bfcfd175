import type { Translation } from '#vetrina/shared/translate'
import type english from '../en/remembered'

export default {
  'wishlist.title': 'Favoritos',
  'wishlist.save': 'Salvar nos favoritos',
  'wishlist.empty': 'Ainda não há favoritos',
  'wishlist.about': 'Toque no coração de um produto para guardá-lo aqui, neste navegador.',
  'wishlist.needsScript': 'Os favoritos ficam no seu navegador e precisam de JavaScript.',
  'wishlist.full': 'A lista está cheia. Remova algo primeiro.',
  'wishlist.notStored':
    'Este navegador não permite guardar os favoritos, que duram só esta visita.',
  'wishlist.unavailable': 'Favoritos que não estão à venda aqui no momento: {count}',
  'remembered.unreachable':
    'Não foi possível carregar estes produtos agora. A sua lista continua guardada.',
  'remembered.recent': 'Vistos recentemente',
  'remembered.clear': 'Limpar',
} satisfies Translation<typeof english>
