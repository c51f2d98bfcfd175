import { defineView } from '#vetrina/kit/server'
import { storeDetailView } from '../../../../models/store/detail-view'

export default defineView(storeDetailView)
