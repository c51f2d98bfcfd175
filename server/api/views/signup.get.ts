import { defineView } from '../../lib/views/define-view'
import { signupView } from '../../lib/views/signup'

export default defineView(signupView, { private: true })
