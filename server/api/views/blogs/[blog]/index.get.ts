import { defineView } from '../../../../lib/views/define-view'
import { themeBlogView } from '../../../../lib/views/theme-blog'

export default defineView(themeBlogView)
