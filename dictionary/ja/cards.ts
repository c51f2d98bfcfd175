import type { Translation } from '#vetrina/shared/translate'
import type english from '../en/cards'

export default {
  'rating.value': '評価：{max}点中{value}点',
  'rating.count': '{count}件のレビュー',
  'card.saving': '{percent}オフ',
  'card.savingUpTo': '最大{percent}オフ',
  'card.moreValues': 'ほか{count}件',
  'listing.loadMore': 'もっと見る',
  'listing.shown': '{total}件中 {first}～{last}件を表示',
  'listing.loadFailed': '商品を読み込めませんでした。もう一度お試しください。',
} satisfies Translation<typeof english>
