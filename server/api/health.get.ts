import { defineEventHandler } from 'h3'
import { readHealth } from '../lib/handlers/health'

/**
 * Always 200: a site whose services are down still serves its last good copies, and must not be
 * restarted for it.
 */
export default defineEventHandler(readHealth)
