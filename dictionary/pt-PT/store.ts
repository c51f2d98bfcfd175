import type { Translation } from '#vetrina/shared/translate'
import type english from '../en/store'

// Only what differs from `pt`, which is Brazilian.
export default {
  'product.from': 'Desde {price}',
  'product.backordered': 'Por encomenda: enviamos assim que estiver pronto.',
  'product.gallery': 'Fotografias de {title}',
  'product.zoom': 'Ampliar a fotografia {number} de {count}',
  'product.recommended': 'Também poderá gostar',
  'collection.noneText': 'Por agora, tudo o que vendemos está num só lugar.',
  'collection.empty': 'De momento, não há nada aqui',
  'collection.emptyText': 'Volte em breve ou explore o resto da loja.',
  'listing.notSold':
    '«{title}» não está à venda neste mercado ({market}). Veja o que pode encomendar em alternativa.',
  'listing.sortDropped': 'Esta lista não pode ser ordenada assim. Pode ordená-la por preço.',
  'listing.findValue': 'Pesquisar em {label}',
  'listing.cut': 'Só é possível listar as primeiras {count} opções. Pesquise as outras na loja.',
  'listing.sort.price_asc': 'Preço mais baixo',
  'listing.sort.price_desc': 'Preço mais alto',
  'listing.next': 'Seguinte',
  'search.placeholder': 'O que procura?',
  'search.resultsFor': 'Resultados para «{terms}»',
  'search.noSuggestions': 'Sem sugestões. Prima Enter para pesquisar em tudo.',
  'search.nothing': 'Sem resultados para «{terms}»',
  'search.nothingText': 'Verifique a ortografia ou tente uma palavra mais curta ou mais geral.',
} satisfies Partial<Translation<typeof english>>
