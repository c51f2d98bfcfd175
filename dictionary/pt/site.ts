import type { Translation } from '#vetrina/shared/translate'
import type english from '../en/site'

export default {
  'site.skip': 'Pular para o conteúdo',
  'site.loading': 'Carregando',
  'site.unreachable': 'Não foi possível carregar. Verifique sua conexão.',
  'site.menu': 'Menu',
  'site.mainMenu': 'Principal',
  'site.footerMenu': 'Rodapé',
  'site.markets': 'País e idioma',
  'site.announcements': 'Avisos',
  'site.breadcrumbs': 'Trilha de navegação',
  'site.home': 'Início',
  'site.shopAll': 'Ver toda a loja',
  'site.viewAll': 'Ver tudo',
  'site.search': 'Buscar',
  'site.account': 'Conta',
  'site.cart': 'Carrinho',
  'site.close': 'Fechar',
  'search.kind.collection': 'Coleção',
  'search.kind.article': 'Artigo',
  'search.kind.page': 'Página',
  'failure.code': 'Erro {status}',
  'failure.retry': 'Tentar novamente',
  'failure.400.title': 'A solicitação é longa demais',
  'failure.400.text': 'O endereço ou a busca passa do tamanho permitido. Tente algo mais curto.',
  'failure.404.title': 'Não encontramos essa página',
  'failure.404.text':
    'Ela pode ter mudado de lugar, o produto pode ter esgotado ou o endereço pode estar errado.',
  'failure.500.title': 'Algo deu errado',
  'failure.500.text': 'A falha é nossa. Seu carrinho está salvo; tente novamente.',
  'failure.503.title': 'Voltamos em instantes',
  'failure.503.text':
    'Não é possível carregar esta página agora. Seu carrinho está salvo; tente novamente em instantes.',
} satisfies Partial<Translation<typeof english>>
