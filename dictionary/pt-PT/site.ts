import type { Translation } from '#vetrina/shared/translate'
import type english from '../en/site'

// Only what differs from `pt`, which is Brazilian.
export default {
  'site.skip': 'Saltar para o conteúdo',
  'site.loading': 'A carregar',
  'site.unreachable': 'Não foi possível carregar. Verifique a sua ligação.',
  'site.breadcrumbs': 'Caminho de navegação',
  'site.search': 'Pesquisar',
  'failure.400.title': 'O pedido é demasiado longo',
  'failure.400.text': 'O endereço ou a pesquisa excede o tamanho permitido. Tente algo mais curto.',
  'failure.404.title': 'Não encontrámos essa página',
  'failure.404.text':
    'Pode ter sido movida, o produto pode ter esgotado ou o endereço pode ter uma gralha.',
  'failure.500.title': 'Algo correu mal',
  'failure.500.text': 'A falha é nossa. O seu carrinho está guardado; tente novamente.',
  'failure.503.title': 'Voltamos já',
  'failure.503.text':
    'De momento, não é possível carregar esta página. O seu carrinho está guardado; tente novamente daqui a pouco.',
} satisfies Partial<Translation<typeof english>>
