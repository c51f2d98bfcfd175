export default {
  'checks.title': 'コンテンツチェック',
  'checks.clean': '修正が必要な項目はありません。',
  'checks.link': 'リンク切れ',
  'checks.gone': '存在しない商品とコレクション',
  'checks.clash': '重複するアドレス',
  'checks.form': '送信先のないフォーム',
  'checks.alt': '代替テキストのない画像',
  'checks.translation': '未翻訳の項目',
  'checks.expired': '終了したキャンペーン',
  'checks.unchecked': '確認できませんでした',
}
