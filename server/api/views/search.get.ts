import { defineView } from '../../lib/views/define-view'
import { searchView } from '../../lib/views/search'

export default defineView(searchView, { robots: false })
