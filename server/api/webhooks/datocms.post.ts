import { defineEndpoint } from '../../lib/http/endpoint'
import { receiveDatoCmsWebhook } from '../../lib/webhooks/datocms'

export default defineEndpoint(receiveDatoCmsWebhook)
