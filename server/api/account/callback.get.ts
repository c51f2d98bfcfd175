import { getRequestURL } from 'h3'
import { defineEndpoint } from '../../lib/request/endpoint'
import { completeSignIn } from '../../lib/views/sign-in'

export default defineEndpoint((event) => completeSignIn(event, getRequestURL(event).searchParams))
