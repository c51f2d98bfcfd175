import type { Translation } from '#vetrina/shared/translate'
import type english from '../en/site'

export default {
  'site.skip': '本文へスキップ',
  'site.loading': '読み込み中',
  'site.unreachable': '読み込めませんでした。通信環境をご確認ください。',
  'site.menu': 'メニュー',
  'site.mainMenu': 'メイン',
  'site.footerMenu': 'フッター',
  'site.markets': '国・地域と言語',
  'site.announcements': 'お知らせ',
  'site.breadcrumbs': 'パンくずリスト',
  'site.home': 'ホーム',
  'site.shopAll': 'すべての商品を見る',
  'site.viewAll': 'すべて見る',
  'site.search': '検索',
  'site.account': 'アカウント',
  'site.cart': 'カート',
  'site.close': '閉じる',
  'search.kind.collection': 'コレクション',
  'search.kind.article': '記事',
  'search.kind.page': 'ページ',
  'failure.code': 'エラー {status}',
  'failure.retry': '再試行',
  'failure.400.title': 'リクエストが長すぎます',
  'failure.400.text': 'URLまたは検索語が長すぎます。短くしてお試しください。',
  'failure.404.title': 'ページが見つかりません',
  'failure.404.text':
    'ページが移動したか、商品の販売が終了したか、URLが間違っている可能性があります。',
  'failure.500.title': '問題が発生しました',
  'failure.500.text':
    'ショップ側のエラーです。カートの内容は保存されています。もう一度お試しください。',
  'failure.503.title': 'しばらくお待ちください',
  'failure.503.text':
    '現在このページを表示できません。カートの内容は保存されています。しばらくしてからもう一度お試しください。',
} satisfies Partial<Translation<typeof english>>
