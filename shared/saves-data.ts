/** Whether the visitor has asked their browser to load as little as it can. */
export function savesData(): boolean {
  const { connection } = navigator as { connection?: { saveData?: boolean } }
  return !!connection?.saveData
}
