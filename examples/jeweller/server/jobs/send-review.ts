import { defineJob } from '#vetrina/kit/server'
import { sendReview } from '../services/ratings'
import type { Review } from '../services/ratings'

/** A job, so that a review outlasts an outage of the ratings service, or a restart of the site. */
export default defineJob<Review>({ name: 'send-review', run: sendReview })
