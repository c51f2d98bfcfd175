import { cpSync, mkdirSync, readFileSync } from 'node:fs'
import { join, matchesGlob, relative } from 'node:path'
import { DockerfileParser } from 'dockerfile-ast'
import { launch, temporaryFolder } from './process'
import { succeeding } from './sites'

/** These need an engine, and change nothing in the files or the command. */
const NOT_PLAYED = ['USER', 'VOLUME', 'EXPOSE']

const jsonArguments = (instruction) =>
  instruction.getJSONStrings().map((argument) => JSON.parse(argument.getValue()))

function copyFromContext(context: string, source: string, target: string) {
  const ignored = readFileSync(join(context, '.dockerignore'), 'utf8').trim().split('\n')
  const isIgnored = (path) => ignored.some((glob) => matchesGlob(relative(context, path), glob))
  cpSync(join(context, source), target, { recursive: true, filter: (path) => !isIgnored(path) })
}

/**
 * Runs a Dockerfile's steps without Docker. Each stage is a folder, and this machine's Node stands
 * in for the base image. It gives the last stage.
 */
export async function playDockerfile(context: string) {
  const stages = new Map()
  let stage

  const steps = {
    FROM(instruction) {
      const root = temporaryFolder()
      stage = { root, cwd: root, env: {} }
      stages.set(instruction.getBuildStage(), stage)
    },
    WORKDIR(instruction) {
      stage.cwd = join(stage.root, instruction.getPath())
      mkdirSync(stage.cwd, { recursive: true })
    },
    ENV(instruction) {
      for (const pair of instruction.getProperties()) stage.env[pair.getName()] = pair.getValue()
    },
    COPY(instruction) {
      const [source, target] = instruction.getArguments().map((argument) => argument.getValue())
      const from = stages.get(instruction.getFromFlag()?.getValue() ?? 'the context')
      if (!from) return copyFromContext(context, source, join(stage.cwd, target))
      const options = { recursive: true, verbatimSymlinks: true }
      cpSync(join(from.root, source), join(stage.cwd, target), options)
    },
    RUN(instruction) {
      return succeeding(launch('sh', ['-c', instruction.getArgumentsContent()], stage).finished)
    },
    HEALTHCHECK(instruction) {
      stage.healthCheck = JSON.parse(instruction.getArgumentsContent().replace('CMD', ''))
    },
    CMD(instruction) {
      stage.command = jsonArguments(instruction)
    },
  }

  const dockerfile = DockerfileParser.parse(readFileSync(join(context, 'Dockerfile'), 'utf8'))
  for (const instruction of dockerfile.getInstructions()) {
    const keyword = instruction.getKeyword()
    if (!NOT_PLAYED.includes(keyword)) await steps[keyword](instruction)
  }
  return { ...stage, buildFolder: stages.get('build').cwd }
}
