import type { Translation } from '#vetrina/shared/translate'
import type english from '../en/after-sales'

export default {
  'account.buyAgain': 'Volver a comprar',
  'account.boughtAgain':
    'Los artículos del pedido {name} están en tu carrito, a los precios de hoy.',
  'account.notBoughtAgain': 'No se ha podido volver a añadir {name}.',
  'account.storeCredit': 'Saldo en tienda',
  'account.storeCreditHint': 'Úsalo al pagar, con la sesión iniciada.',
  'account.manageSubscriptions': 'Gestionar suscripciones',
  'return.list': 'Devoluciones',
  'return.request': 'Solicitar una devolución',
  'return.send': 'Enviar solicitud',
  'return.quantity': 'Cantidad',
  'return.reason': 'Motivo',
  'return.note': 'Nota (opcional)',
  'return.fees': 'La devolución puede tener un coste.',
  'return.sent': 'Solicitud enviada. Espera la respuesta de la tienda antes de devolver nada.',
  'return.nothingChosen': 'Elige cuántas unidades quieres devolver.',
  'return.changed': 'Lo que se puede devolver ha cambiado. Revisa tu solicitud.',
  'return.REQUESTED': 'Solicitada',
  'return.OPEN': 'En curso',
  'return.DECLINED': 'Rechazada',
  'return.CLOSED': 'Completada',
  'return.CANCELED': 'Cancelada',
} satisfies Translation<typeof english>
