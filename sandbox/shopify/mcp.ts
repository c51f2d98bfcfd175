import { defineEventHandler, readRawBody, sendNoContent, setResponseStatus } from 'h3'
import type { H3Event, Router } from 'h3'
import * as v from 'valibot'
import type { Traffic } from '../core/traffic'
import { injectedFailure } from './graphql/endpoint'
import type { Shop } from './shop'
import { POLICIES } from './store/content'
import { countryFor, languageFor } from './store/markets'
import { plainText } from './store/text'
import { writingText } from './storefront/content'

const PROTOCOL_VERSION = '2025-06-18'
const INVALID_REQUEST = -32600
const METHOD_NOT_FOUND = -32601
const INVALID_PARAMS = -32602

const POLICY_TOOL = {
  name: 'search_shop_policies_and_faqs',
  description: 'Finds the shop’s policies that mention the words of a question.',
  inputSchema: { type: 'object', properties: { query: { type: 'string' } }, required: ['query'] },
}

const requestSchema = v.pipe(
  v.string(),
  v.parseJson(),
  v.object({
    jsonrpc: v.literal('2.0'),
    id: v.optional(v.union([v.string(), v.number()])),
    method: v.string(),
    params: v.optional(v.unknown()),
  }),
)
const toolCallSchema = v.object({
  name: v.literal(POLICY_TOOL.name),
  arguments: v.object({ query: v.string() }),
})

type Outcome = { result: object } | { error: { code: number; message: string } }

function callTool(shop: Shop, params: unknown): Outcome {
  const call = v.safeParse(toolCallSchema, params)
  if (!call.success) {
    const message = `The sandbox implements only the tool ${POLICY_TOOL.name}, with a query.`
    return { error: { code: INVALID_PARAMS, message } }
  }
  const words = call.output.arguments.query.toLowerCase().match(/\p{L}{4,}/gu) ?? []
  const view = { shop, country: countryFor(undefined), language: languageFor(undefined) }
  const content = Object.values(POLICIES)
    .map((policy) => writingText(policy, view))
    .map(({ title, body }) => ({ type: 'text', text: `${title}: ${plainText(body)}` }))
    .filter(({ text }) => words.some((word) => text.toLowerCase().includes(word)))
  return { result: { content, isError: false } }
}

function outcomeOf(shop: Shop, method: string, params: unknown): Outcome {
  if (method === 'initialize') {
    const serverInfo = { name: 'sandbox', version: '1' }
    return {
      result: { protocolVersion: PROTOCOL_VERSION, capabilities: { tools: {} }, serverInfo },
    }
  }
  if (method === 'ping') return { result: {} }
  if (method === 'tools/list') return { result: { tools: [POLICY_TOOL] } }
  if (method === 'tools/call') return callTool(shop, params)
  return { error: { code: METHOD_NOT_FOUND, message: `The sandbox does not implement ${method}.` } }
}

/** Enough of the shop's MCP server to connect a client and call one tool. It needs no token. */
export function mcpRoutes(shop: Shop, traffic: Traffic, router: Router): void {
  async function answer(event: H3Event): Promise<unknown> {
    const request = v.safeParse(requestSchema, await readRawBody(event))
    const failure = await injectedFailure(event, traffic)
    if (failure) return failure

    if (!request.success) {
      setResponseStatus(event, 400)
      const error = { code: INVALID_REQUEST, message: 'The body is no JSON-RPC 2.0 request.' }
      return { jsonrpc: '2.0', id: null, error }
    }
    const { id, method, params } = request.output
    const isNotification = id === undefined
    if (isNotification) return sendNoContent(event, 202)
    return { jsonrpc: '2.0', id, ...outcomeOf(shop, method, params) }
  }

  router.post('/api/mcp', defineEventHandler(answer))
}
