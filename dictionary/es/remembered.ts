import type { Translation } from '#vetrina/shared/translate'
import type english from '../en/remembered'

export default {
  'wishlist.title': 'Favoritos',
  'wishlist.save': 'Guardar en favoritos',
  'wishlist.empty': 'Aún no has guardado nada',
  'wishlist.about': 'Pulsa el corazón de un producto para guardarlo aquí, en este navegador.',
  'wishlist.needsScript': 'Los favoritos se guardan en tu navegador y necesitan JavaScript.',
  'wishlist.full': 'Tu lista está llena. Quita algo primero.',
  'wishlist.notStored':
    'Este navegador no permite guardar tus favoritos: solo durarán esta visita.',
  'wishlist.unavailable': 'Favoritos que ahora no se venden aquí: {count}',
  'remembered.unreachable': 'Ahora no podemos cargar estos productos. Tu lista sigue guardada.',
  'remembered.recent': 'Vistos recientemente',
  'remembered.clear': 'Borrar',
} satisfies Translation<typeof english>
