import { checksView } from '../../lib/checks/view'
import { defineView } from '../../lib/views/define-view'

export default defineView(checksView, { private: true })
