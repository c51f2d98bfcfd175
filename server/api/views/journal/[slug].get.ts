import { defineView } from '#vetrina/kit/server'
import { articleView } from '#vetrina/models/article/article-view'

export default defineView(articleView)
