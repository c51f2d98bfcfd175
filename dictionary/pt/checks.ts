export default {
  'checks.title': 'Verificação do conteúdo',
  'checks.clean': 'Não há nada a corrigir.',
  'checks.link': 'Links sem destino',
  'checks.gone': 'Produtos e coleções que já não existem',
  'checks.clash': 'Endereços em conflito',
  'checks.form': 'Formulários sem destino',
  'checks.alt': 'Imagens sem texto alternativo',
  'checks.translation': 'Traduções ausentes',
  'checks.expired': 'Campanhas expiradas',
  'checks.unchecked': 'Não foi possível verificar',
}
