import type { Translation } from '#vetrina/shared/translate'
import type english from '../en/after-sales'

export default {
  'account.buyAgain': 'もう一度購入',
  'account.boughtAgain': '注文{name}の商品を現在の価格でカートに入れました。',
  'account.notBoughtAgain': '{name}は再追加できませんでした。',
  'account.storeCredit': 'ストアクレジット',
  'account.storeCreditHint': 'ログインした状態で購入手続きの際に使えます。',
  'account.manageSubscriptions': '定期購入を管理',
  'return.list': '返品',
  'return.request': '返品をリクエスト',
  'return.send': 'リクエストを送信',
  'return.quantity': '数量',
  'return.reason': '理由',
  'return.note': 'メモ（任意）',
  'return.fees': '返品には手数料がかかる場合があります。',
  'return.sent': 'リクエストを送信しました。返送はショップからの回答をお待ちください。',
  'return.nothingChosen': '返品する数量を選んでください。',
  'return.changed': '返品できる商品が変わりました。内容をご確認ください。',
  'return.REQUESTED': 'リクエスト済み',
  'return.OPEN': '処理中',
  'return.DECLINED': '却下',
  'return.CLOSED': '完了',
  'return.CANCELED': 'キャンセル済み',
} satisfies Translation<typeof english>
