import { startRatingsApi } from './server.js'

const { PORT = '3000', RATINGS_URL, RATINGS_KEY, RATINGS_WEBHOOK_SECRET } = process.env

await startRatingsApi({
  port: Number(new URL(RATINGS_URL).port),
  key: RATINGS_KEY,
  webhookUrl: `http://localhost:${PORT}/api/webhooks/ratings`,
  webhookSecret: RATINGS_WEBHOOK_SECRET,
})
console.log(`The mock ratings service is at ${RATINGS_URL}.`)
