import { progress } from '@clack/prompts'
import type { Plan, Step } from '#vetrina/cms/setup/types'
import { counted, EXIT_INTERRUPTED, listed, styled } from '../terminal'

const MOST_LINES_FOR_A_MODEL = 3
const LINES_WHEN_PIPED = 10

type Work = (onDone: (step: Step) => void) => Promise<void>

/**
 * The step's line. A new model or block has one line, which stands for all the steps of its lane.
 */
function lineFor(step: Step, allSteps: Step[]): string | undefined {
  if (!step.lane) return step.summary
  const lane = allSteps.filter((other) => other.lane === step.lane)
  const firstStep = lane[0] ?? step
  const createsItemType = /^Create the (?:model|block) /.test(firstStep.summary)
  if (!createsItemType || lane.length <= MOST_LINES_FOR_A_MODEL) return step.summary
  if (step !== firstStep) return undefined

  const fieldSteps = lane.filter(({ summary }) => summary.startsWith('Create the field '))
  return `${step.summary}, with ${fieldSteps.length} fields`
}

export function describePlan({ stages, environment }: Plan): string {
  const steps = stages.flat()
  if (!steps.length) return `Nothing to change in the environment ${environment}.`

  const heading = `Plan for the environment ${environment} (${counted(steps.length, 'step')}):`
  const lines = steps.map((step) => lineFor(step, steps)).filter((line) => line !== undefined)
  return listed(styled('bold', heading), lines)
}

async function withProgressLines(total: number, work: Work): Promise<void> {
  const interval = Math.ceil(total / LINES_WHEN_PIPED)
  let done = 0
  await work(() => {
    done++
    if (done === total || done % interval === 0) console.log(`${done} of ${total} steps done`)
  })
}

async function withProgressBar(total: number, work: Work): Promise<void> {
  const bar = progress({ max: total, onCancel: () => process.exit(EXIT_INTERRUPTED) })
  let done = 0
  bar.start('Setting up')
  try {
    await work((step) => {
      done++
      bar.advance(1, `${done}/${total} ${step.summary}`)
    })
  } finally {
    bar.stop(`${done} of ${total} steps done`)
  }
}

/** A bar on a terminal, and a line for each tenth when piped. */
export function withProgress(total: number, work: Work): Promise<void> {
  return process.stdout.isTTY ? withProgressBar(total, work) : withProgressLines(total, work)
}
