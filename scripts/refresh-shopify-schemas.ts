// Usage: node scripts/run.js scripts/refresh-shopify-schemas.ts
// Prints Shopify's public schemas for SHOPIFY_API_VERSION into schemas/shopify/. They come from
// @shopify/dev-mcp, because the copies in Hydrogen's packages have fields that stores refuse.
// That package is large, so it is unpacked for these two files instead of installed.
import { execFileSync } from 'node:child_process'
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { gunzipSync } from 'node:zlib'
import { buildClientSchema, printSchema } from 'graphql'
import { SHOPIFY_API_VERSION } from '../server/lib/commerce/graphql'

const PACKAGE = '@shopify/dev-mcp@1.16.0'

/** Our name for each API, and the package's. */
const APIS = { 'storefront': 'storefront-graphql', 'customer-account': 'customer' }

function unpackInto(folder: string): string {
  const archive = execFileSync('npm', ['pack', '--silent', PACKAGE], {
    cwd: folder,
    encoding: 'utf8',
  })
  execFileSync('tar', ['-xzf', archive.trim()], { cwd: folder })
  return join(folder, 'package')
}

function asComment(text: string): string {
  return text
    .split('\n')
    .map((line) => `# ${line}`.trimEnd())
    .join('\n')
}

function printApi(packageFolder: string, name: string): string {
  const file = `dist/data/${name}_${SHOPIFY_API_VERSION}.json.gz`
  const introspection = JSON.parse(gunzipSync(readFileSync(join(packageFolder, file))).toString())
  const schema = buildClientSchema(introspection.data ?? introspection)
  const licence = readFileSync(join(packageFolder, 'LICENSE'), 'utf8').trim()
  const notice = `Printed from ${file} in ${PACKAGE} by scripts/refresh-shopify-schemas.ts.`
  return [asComment(`${notice}\n\n${licence}`), `${printSchema(schema)}\n`].join('\n\n')
}

const folder = mkdtempSync(join(tmpdir(), 'shopify-schemas-'))
try {
  const packageFolder = unpackInto(folder)
  for (const [api, name] of Object.entries(APIS)) {
    const target = new URL(`../schemas/shopify/${api}.graphql`, import.meta.url)
    writeFileSync(target, printApi(packageFolder, name))
  }
} finally {
  rmSync(folder, { recursive: true, force: true })
}
