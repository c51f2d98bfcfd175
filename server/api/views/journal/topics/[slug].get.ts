import { defineView } from '../../../../lib/views/define-view'
import { journalView } from '../../../../lib/views/journal'

export default defineView((request) => journalView(request, 'topics'))
