import { log } from '../log'

const REMEDY =
  'Declare it private, with definePageMeta({ private: true }) or ' +
  'defineView(load, { private: true }), or read it in the browser.'

const warned = new Set<string>()

function warnOnce(message: string): void {
  if (warned.has(message)) return
  warned.add(message)
  log.warn(message)
}

export function warnOfHeaderRead(path: string, read: string): void {
  warnOnce(`${path} is shared by all visitors, so ${read} finds nothing of theirs. ${REMEDY}`)
}

export function warnOfPrivateRender(path: string): void {
  warnOnce(`${path} is shared, but used a visitor's state and had to run twice. ${REMEDY}`)
}
