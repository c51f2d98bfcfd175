import { progress } from '@clack/prompts'
import type { Plan, Step } from '#vetrina/cms/setup/types'
import { styled } from '../terminal'

const MOST_LINES_FOR_A_MODEL = 3
const PIPED_REPORTS = 10

/** A line a step, except that a new model or block is one line with all its fields. */
export function describePlan({ stages, environment }: Plan): string {
  const steps = stages.flat()
  if (!steps.length) return `Nothing to change in the environment ${environment}.`
  const lines = steps.flatMap((step) => {
    const lane = steps.filter(({ lane }) => lane && lane === step.lane)
    const isNew =
      lane.length > MOST_LINES_FOR_A_MODEL && /^Create the (?:model|block) /.test(lane[0]!.summary)
    if (!isNew) return [step.summary]
    return step === lane[0]
      ? [
          `${step.summary}, with ${lane.filter(({ summary }) => summary.startsWith('Create the field ')).length} fields`,
        ]
      : []
  })
  return [
    styled(
      'bold',
      `Plan for the environment ${environment} (${steps.length} step${steps.length > 1 ? 's' : ''}):`,
    ),
    ...lines,
  ].join('\n  ')
}

/** A bar on a terminal, and a line for each tenth when piped. */
export async function withProgress(
  total: number,
  work: (onDone: (step: Step) => void) => Promise<void>,
): Promise<void> {
  let done = 0
  if (!process.stdout.isTTY) {
    return work(() => {
      if (++done === total || done % Math.ceil(total / PIPED_REPORTS) === 0)
        console.log(`${done} of ${total} steps done`)
    })
  }
  const bar = progress({ max: total, onCancel: () => process.exit(130) })
  bar.start('Setting up')
  await work((step) => bar.advance(1, `${++done}/${total} ${step.summary}`)).finally(() =>
    bar.stop(`${done} of ${total} steps done`),
  )
}
