import type { Translation } from '#vetrina/shared/translate'
import type english from '../en/editing'

export default {
  'preview.invalidFields':
    '{record}にエラーがあるため、プレビューに表示されません。次の項目を修正して保存してください：{fields}',
  'preview.openField': '項目を開く',
} satisfies Translation<typeof english>
