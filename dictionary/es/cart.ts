import type { Translation } from '#vetrina/shared/translate'
import type english from '../en/cart'

export default {
  'cart.withCount': {
    one: 'Carrito, {count} artículo',
    many: 'Carrito, {count} de artículos',
    other: 'Carrito, {count} artículos',
  },
  'cart.status': {
    one: '{count} artículo en tu carrito. Total: {total}',
    many: '{count} de artículos en tu carrito. Total: {total}',
    other: '{count} artículos en tu carrito. Total: {total}',
  },
  'cart.lines': 'Artículos',
  'cart.empty': 'Tu carrito está vacío',
  'cart.emptyText': 'Echa un vistazo y no lo estará por mucho tiempo.',
  'cart.continue': 'Seguir comprando',
  'cart.updating': 'Actualizando tu carrito…',
  'cart.each': '{price} por unidad',
  'cart.remove': 'Quitar',
  'cart.subtotal': 'Subtotal',
  'cart.total': 'Total',
  'cart.saved': 'Ahorras',
  'cart.checkout': 'Finalizar compra',
  'cart.discount': 'Código de descuento',
  'cart.gift-card': 'Tarjeta regalo',
  'cart.notApplied': 'No aplicado',
  'cart.note': 'Nota del pedido',
  'cart.saveNote': 'Guardar nota',
  'cart.removed': 'Se ha quitado {name}.',
  'cart.undo': 'Deshacer',
  'cart.linkCheckout': 'Comprar los artículos del enlace',
  'cart.notice.noteSaved': 'Tu nota se ha guardado.',
  'cart.notice.soldOut': '{name} se ha agotado.',
  'cart.notice.lowStock':
    'Las existencias de {name} se limitan a {count}, así que tu carrito tiene {count}.',
  'cart.notice.reduced': 'La tienda solo permite {count} de {name}.',
  'cart.notice.unavailable': 'Este artículo ya no está disponible.',
  'cart.notice.notInMarket': '{name} no se vende en este país y se ha quitado de tu carrito.',
  'cart.notice.lineGone': 'Ese artículo ya no está en tu carrito.',
  'cart.notice.needsPlan': 'Este producto solo se vende por suscripción. Elige un plan.',
  'cart.notice.wrongPlan': 'Esa suscripción no se ofrece para este producto.',
  'cart.notice.unreachable':
    'Ahora mismo no podemos acceder a tu carrito. Inténtalo de nuevo en un momento.',
  'cart.notice.tooFast': 'Han sido muchos cambios a la vez. Espera unos segundos.',
  'cart.notice.badQuantity': 'La cantidad debe ser un número entero no superior a {max}.',
  'cart.notice.badCode': 'Introduce un código de {max} caracteres como máximo.',
  'cart.notice.badNote': 'Una nota puede tener {max} caracteres como máximo.',
  'cart.notice.badField': 'Falta «{name}» o no es válido.',
  'cart.notice.badLink': 'Este enlace de carrito no es válido.',
  'cart.notice.codeUnknown': 'No reconocemos el código {code}. Comprueba que esté bien escrito.',
  'cart.notice.codeInactive': 'El código {code} ha caducado o aún no está activo.',
  'cart.notice.codeUsedUp': 'El código {code} ha alcanzado su límite de usos.',
  'cart.notice.codeNeedsMore':
    'El código {code} requiere un pedido mayor. Se aplicará en cuanto alcances el mínimo.',
  'cart.notice.codeOtherProducts': 'El código {code} es para otros productos.',
  'cart.notice.codeAtCheckout': 'El código {code} se comprobará al finalizar la compra.',
  'cart.notice.codeNotApplicable':
    'El código {code} no se aplica a este carrito o no se puede combinar con otro.',
  'cart.notice.codeKept': 'El código {code} se ha guardado y se aplicará cuando añadas algo.',
  'cart.notice.tooManyCodes': 'Un carrito admite {count} códigos como máximo.',
  'cart.notice.giftCardKnown': 'Esa tarjeta regalo ya está aplicada.',
  'cart.notice.giftCardRefused': 'Esa tarjeta regalo no es válida o no tiene saldo.',
  'cart.notice.codeApplied': 'Se ha aplicado el código {code}.',
  'cart.notice.codeWaiting': 'Hemos guardado el código {code} y lo aplicaremos en cuanto podamos.',
  'cart.notice.noteWaiting': 'Hemos conservado tu nota y la guardaremos en cuanto podamos.',
  'cart.notice.codeLost': 'No hemos podido aplicar el código {code}. Introdúcelo de nuevo.',
  'cart.notice.noteLost': 'No hemos podido guardar tu nota. Escríbela de nuevo.',
  'cart.notice.notMade': 'Uno de tus cambios no se ha realizado.',
  'cart.notice.unconfirmed':
    'No hemos podido confirmar ese cambio. Así está ahora tu carrito; revísalo antes de volver a intentarlo.',
  'cart.notice.maybeAdded':
    'Puede que el artículo se haya añadido, pero no podemos acceder a tu carrito para comprobarlo. Revísalo antes de añadirlo otra vez.',
  'cart.notice.maybeChanged':
    'Puede que el cambio se haya realizado, pero no podemos acceder a tu carrito para comprobarlo.',
  'cart.notice.changed':
    'Tu carrito ha cambiado desde la última vez que lo viste. Revísalo antes de continuar.',
  'cart.notice.linkAdjusted':
    'No se ha podido seguir el enlace tal cual. Estos mensajes se refieren a sus artículos; tu carrito no ha cambiado.',
  'cart.notice.badAttributes':
    'Los datos adicionales deben ser texto: {max} como máximo, cada uno con un nombre de hasta {keyLength} caracteres y un valor de hasta {valueLength}.',
} satisfies Partial<Translation<typeof english>>
