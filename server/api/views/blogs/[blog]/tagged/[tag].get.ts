import { defineView } from '../../../../../lib/views/define-view'
import { themeTagView } from '../../../../../lib/views/theme-blog'

export default defineView(themeTagView)
