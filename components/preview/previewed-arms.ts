import type { Arm } from '#vetrina/shared/experiments'
import { withQuery } from '#vetrina/shared/preview'

/* Another date or market loads a new document, so its address names the tests that show arm B. */

const PARAM = '_arm_b'

export function withArms(address: string, arms: Record<string, Arm>): string {
  const onB = Object.keys(arms).filter((experiment) => arms[experiment] === 'B')
  return withQuery(address, String(new URLSearchParams(onB.map((name) => [PARAM, name]))))
}

export function withoutArms(address: string): string {
  const [, path = '', query = '', hash = ''] = /^([^?#]*)\??([^#]*)(.*)$/s.exec(address) ?? []
  const kept = query.split('&').filter((pair) => !pair.startsWith(`${PARAM}=`))
  return withQuery(path + hash, kept.join('&'))
}

export function armsIn(query: string): Record<string, Arm> {
  const onB = new URLSearchParams(query).getAll(PARAM)
  return Object.fromEntries(onB.map((experiment) => [experiment, 'B']))
}
