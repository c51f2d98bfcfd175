import type { Translation } from '#vetrina/shared/translate'
import type english from '../en/editing'

export default {
  'preview.invalidFields':
    '{record} غير صالح، لذلك لا يظهر في المعاينة. صحّح ما يلي ثم احفظ: {fields}.',
  'preview.openField': 'فتح الحقل',
} satisfies Translation<typeof english>
