import { validate } from 'dockerfile-utils'
import { expect, it } from 'vitest'
import { DEPLOYMENT_FILES } from '#vetrina/cli/scaffold/deployment-files'

const problemsIn = (dockerfile: string) => validate(dockerfile).map(({ message }) => message)

it("a new site's Dockerfile passes the linter", () => {
  expect(problemsIn(DEPLOYMENT_FILES.Dockerfile)).toEqual([])
})

it('the linter finds a fault in a Dockerfile', () => {
  const broken = DEPLOYMENT_FILES.Dockerfile.replace('EXPOSE 3000', 'EXPOSE web')
  expect(problemsIn(broken)).toEqual([expect.stringContaining('web')])
})
