import { join } from 'node:path'
import { root, temporaryFolder } from '../support/process'
import { npm } from '../support/sites'

/** Packs the checkout once, for every test file. */
export default async function packFirst({ provide }) {
  const folder = temporaryFolder()
  const [packed] = JSON.parse(await npm(root, 'pack', '--json', '--pack-destination', folder))
  provide('tarball', join(folder, packed.filename))
  provide(
    'packedFiles',
    packed.files.map(({ path }) => path),
  )
}
