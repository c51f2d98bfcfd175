import { defineView } from '#vetrina/kit/server'
import { storeListView } from '../../../../models/store/list-view'

export default defineView(storeListView)
