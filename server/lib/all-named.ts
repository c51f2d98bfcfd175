type Results<Tasks> = { [Name in keyof Tasks]: Awaited<Tasks[Name]> }

/** `Promise.all`, with each result under its promise's name. */
export async function allNamed<Tasks extends Record<string, Promise<unknown>>>(
  tasks: Tasks,
): Promise<Results<Tasks>> {
  const entries = Object.entries(tasks).map(async ([name, task]) => [name, await task] as const)
  return Object.fromEntries(await Promise.all(entries)) as Results<Tasks>
}
