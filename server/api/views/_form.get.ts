import { formReplyView } from '../../lib/forms/reply'
import { defineView } from '../../lib/views/define-view'

export default defineView(formReplyView, { private: true })
