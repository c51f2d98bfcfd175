const DOCKERFILE = `FROM node:24-slim AS build
WORKDIR /site
COPY . .
RUN npm ci --no-audit --no-fund && npm run build

# The image holds the built server alone. Give it the settings of .env when you run it.
FROM node:24-slim
USER node
WORKDIR /home/node
ENV NODE_ENV=production NUXT_DATA_DIR=data
# Queued jobs live here, so mount a volume that outlasts the container.
RUN mkdir data
VOLUME /home/node/data
COPY --from=build /site/.output .output
EXPOSE 3000
HEALTHCHECK CMD ["node", "-e", "fetch('http://localhost:' + (process.env.PORT || 3000) + '/api/health').then((reply) => process.exit(reply.ok ? 0 : 1))"]
CMD ["node", ".output/server/index.mjs"]
`

/** Above all, no token may end up in an image. */
const DOCKERIGNORE = `.env*
.data
.git
.nuxt
.output
.vetrina
node_modules
`

const WORKFLOW = `name: CI

on:
  push:
    branches: [main]
  pull_request:

permissions:
  contents: read

jobs:
  check:
    runs-on: ubuntu-latest
    timeout-minutes: 20
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-node@v4
        with:
          node-version: 24
          cache: npm
      - run: npm ci
      - run: npm run typecheck
      - run: npm test
`

/** What a new site needs to be checked and deployed, by path. */
export const DEPLOYMENT_FILES: Record<string, string> = {
  'Dockerfile': DOCKERFILE,
  '.dockerignore': DOCKERIGNORE,
  '.github/workflows/ci.yml': WORKFLOW,
}
