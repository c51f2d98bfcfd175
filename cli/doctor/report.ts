import { styled } from '../terminal'

const MOST_DETAILS = 8

/** What to say of a check that yields a list of faults. */
interface Verdicts {
  /** When the list is empty. */
  ok: string
  /** Above the list. */
  problem: string
  fix: string
}

/** Prints each finding as it is made. */
export class Report {
  problems = 0
  warnings = 0

  heading(name: string): void {
    console.log(`\n${styled('bold', name)}`)
  }

  ok(fact: string): void {
    console.log(`  ${styled('green', 'ok     ')}  ${fact}`)
  }

  warn(finding: string, fix: string): void {
    this.warnings++
    console.log(`  ${styled('yellow', 'warning')}  ${finding}\n           Fix: ${fix}`)
  }

  fail(finding: string, fix: string): void {
    this.problems++
    console.log(`  ${styled('red', 'problem')}  ${finding}\n           Fix: ${fix}`)
  }

  /** Passes when there are no details to list. */
  expectNone(details: string[], { ok, problem, fix }: Verdicts): void {
    if (!details.length) return this.ok(ok)

    const lines = [problem, ...details.slice(0, MOST_DETAILS)]
    const unshown = details.length - MOST_DETAILS
    if (unshown > 0) lines.push(`…and ${unshown} more`)
    this.fail(lines.join('\n             '), fix)
  }
}
