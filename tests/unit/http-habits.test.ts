import { expect, it } from 'vitest'
import { readByteRange } from '#vetrina/server/lib/http/byte-range'
import { decideMethod } from '#vetrina/server/lib/http/methods'

const ROUTES = [
  { pattern: '/api/cart', method: 'GET' },
  { pattern: '/api/cart', method: 'POST' },
  { pattern: '/api/purge', method: 'POST' },
  { pattern: '/api/any' },
  { pattern: '/api/own/*', method: 'GET' },
  { pattern: '/api/own/*', method: 'HEAD' },
  { pattern: '/contact', method: 'POST' },
]

it.each([
  ['GET', '/api/cart', { action: 'pass' }],
  ['HEAD', '/api/cart', { action: 'answer-as-get' }],
  ['OPTIONS', '/api/cart', { action: 'list', allow: 'GET, HEAD, OPTIONS, POST' }],
  ['DELETE', '/api/cart', { action: 'refuse', allow: 'GET, HEAD, OPTIONS, POST' }],
  ['HEAD', '/api/purge', { action: 'refuse', allow: 'OPTIONS, POST' }],
  ['OPTIONS', '/api/any', { action: 'pass' }],
  ['HEAD', '/api/own/1', { action: 'pass' }],
  ['GET', '/contact', { action: 'pass' }],
  ['HEAD', '/journal', { action: 'pass' }],
])('%s %s: %o', (method, path, decision) => {
  expect(decideMethod(ROUTES, method, path)).toEqual(decision)
})

it.each([
  ['bytes=0-1', { start: 0, end: 1 }],
  ['bytes=90-', { start: 90, end: 99 }],
  ['bytes=90-500', { start: 90, end: 99 }],
  ['bytes=-10', { start: 90, end: 99 }],
  ['bytes=-500', { start: 0, end: 99 }],
  ['bytes=100-', 'unsatisfiable'],
  ['bytes=-0', 'unsatisfiable'],
  ['bytes=5-2', undefined],
  ['bytes=0-1,5-6', undefined],
  ['bytes=-', undefined],
  [undefined, undefined],
])('of 100 bytes, %s is %o', (header, range) => {
  expect(readByteRange(header, 100)).toEqual(range)
})
