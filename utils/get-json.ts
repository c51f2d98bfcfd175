import { timeoutSignal } from './requests'

/** Undefined after any failure. */
export async function getJson<T>(url: string): Promise<T | undefined> {
  try {
    const response = await fetch(url, { signal: timeoutSignal() })
    return response.ok ? await response.json() : undefined
  } catch {
    return undefined
  }
}
