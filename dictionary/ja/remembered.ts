import type { Translation } from '#vetrina/shared/translate'
import type english from '../en/remembered'

export default {
  'wishlist.title': 'お気に入り',
  'wishlist.save': 'お気に入りに追加',
  'wishlist.empty': 'お気に入りはまだありません',
  'wishlist.about': '商品のハートを押すと、このブラウザに保存されます。',
  'wishlist.needsScript': 'お気に入りはブラウザに保存されるため、JavaScriptが必要です。',
  'wishlist.full': 'お気に入りがいっぱいです。先にいずれかを削除してください。',
  'wishlist.notStored': 'このブラウザでは保存できないため、お気に入りは今回の訪問中のみ有効です。',
  'wishlist.unavailable': '現在こちらでは販売していないお気に入り：{count}件',
  'remembered.unreachable': '現在、商品を読み込めません。リストは保存されています。',
  'remembered.recent': '最近見た商品',
  'remembered.clear': '消去',
} satisfies Translation<typeof english>
