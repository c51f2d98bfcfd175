import { defineView } from '#vetrina/kit/server'
import { journalView } from '#vetrina/models/article/journal-view'

export default defineView((request) => journalView(request, 'topics'))
