import { styled } from '../terminal'

const MOST_DETAILS = 8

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
  expectNone(details: string[], fact: string, finding: string, fix: string): void {
    const more = details.length > MOST_DETAILS ? [`…and ${details.length - MOST_DETAILS} more`] : []
    if (details.length)
      this.fail([finding, ...details.slice(0, MOST_DETAILS), ...more].join('\n             '), fix)
    else this.ok(fact)
  }
}
