import { launch, root } from './process'

/** Builds once for all workers, and only after a change. */
export default async function buildFirst() {
  const { code, stdout, stderr } = await launch(process.execPath, [
    `${root}/bin/vetrina.js`,
    'build',
    '--if-changed',
  ]).finished
  if (code !== 0) throw new Error(stdout + stderr)
}
