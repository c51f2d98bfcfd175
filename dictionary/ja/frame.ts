export default {
  'block.pause': '動きを一時停止',
  'site.social': 'ソーシャルメディア',
  'site.payments': 'お支払い方法',
  'site.languageOffer': 'このショップは{language}でもご利用いただけます。',
}
