import { accountView } from '../../../lib/views/account'
import { defineView } from '../../../lib/views/define-view'

export default defineView(accountView, { private: true })
