export interface Random {
  between: (low: number, high: number) => number
  pick: <T>(choices: readonly T[]) => T
}

/** A SplitMix generator. The same seed always gives the same sequence. */
export function seeded(seed: number): Random {
  let state = seed
  const next = (): number => {
    state = (state + 0x9e3779b9) | 0
    let mixed = Math.imul(state ^ (state >>> 16), 0x21f0aaad)
    mixed = Math.imul(mixed ^ (mixed >>> 15), 0x735a2d97)
    return ((mixed ^ (mixed >>> 15)) >>> 0) / 2 ** 32
  }
  return {
    between: (low, high) => low + next() * (high - low),
    pick: (choices) => choices[Math.floor(next() * choices.length)]!,
  }
}
