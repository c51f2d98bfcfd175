import { getRequestURL } from 'h3'
import { defineEndpoint } from '../../lib/http/endpoint'
import { completeSignIn } from '../../lib/handlers/sign-in'

export default defineEndpoint((event) => completeSignIn(event, getRequestURL(event).searchParams))
