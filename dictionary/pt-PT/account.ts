import type { Translation } from '#vetrina/shared/translate'
import type english from '../en/account'

// Only what differs from `pt`, which is Brazilian.
export default {
  'account.orders': 'Encomendas',
  'account.addresses': 'Moradas',
  'account.signOut': 'Terminar sessão',
  'account.signInFailed':
    'Não foi possível iniciar sessão. A ligação pode já ter sido usada ou ter expirado.',
  'account.noOrders': 'Ainda não tem encomendas',
  'account.order': 'Encomenda {name}',
  'account.confirmed': 'Confirmada',
  'account.partlySent': 'Parcialmente enviada',
  'account.sent': 'Enviada',
  'account.cancelled': 'Cancelada',
  'account.refunded': 'Reembolsada',
  'account.shipping': 'Portes de envio',
  'account.tracking': 'Seguimento',
  'account.statusPage': 'Ver o estado da encomenda',
  'account.shipsTo': 'Morada de entrega',
  'account.default': 'Predefinida',
  'account.makeDefault': 'Tornar predefinida',
  'account.delete': 'Eliminar',
  'account.addAddress': 'Adicionar morada',
  'account.save': 'Guardar',
  'account.saved': 'Guardado.',
  'account.failed': 'Não foi possível guardar. Tente novamente.',
  'account.lastName': 'Apelido',
  'account.address2': 'Andar ou fração',
  'account.city': 'Localidade',
  'account.zoneCode': 'Código do distrito, como PT-11',
  'account.zip': 'Código postal',
  'account.phoneNumber': 'Telefone, com indicativo do país',
  'account.unconfirmed':
    'Não conseguimos confirmar se ficou guardado. Verifique antes de tentar novamente.',
  'account.shippingDiscount': 'Desconto nos portes',
  'account.duties': 'Direitos aduaneiros',
  'account.paidByGiftCard': 'Pago com cartão de oferta ···· {lastCharacters}',
  'account.subscription': 'Subscrição: {plan}',
} satisfies Partial<Translation<typeof english>>
