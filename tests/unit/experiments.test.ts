import { compileFunction } from 'node:vm'
import { afterEach, describe, expect, it, vi } from 'vitest'
import { cycleOf } from '#vetrina/cms/plugin/find-cycle'
import type { SavedRecord } from '#vetrina/cms/plugin/find-cycle'
import { assignArm } from '#vetrina/components/consent/arms'
import { withLazyPictures } from '#vetrina/components/content/lazy-pictures'
import { EXPERIMENT_SCRIPT } from '#vetrina/server/lib/http/experiment-script'
import { armChanges, chanceOfArmB, experimentKey, unpackArms } from '#vetrina/shared/experiments'
import { readBrowserCookie } from '#vetrina/utils/cookies'

const inlineScript = compileFunction(EXPERIMENT_SCRIPT, [
  'document',
  'location',
  'Math',
  'MutationObserver',
])

class IdleObserver {
  observe(): void {}
  disconnect(): void {}
}

/** A linear congruential generator, so that every run has the same visitors. */
function seededRandom(seed: number): () => number {
  let state = seed
  return () => {
    state = (Math.imul(state, 1664525) + 1013904223) >>> 0
    return state / 2 ** 32
  }
}

class Browser {
  readonly jar = new Map<string, string>()

  constructor(
    consent: string | undefined,
    private readonly random: () => number = Math.random,
  ) {
    if (consent) this.jar.set('consent', consent)
  }

  get cookie(): string {
    return [...this.jar].map(([name, value]) => `${name}=${value}`).join('; ')
  }

  set cookie(line: string) {
    const [, name = '', value = ''] = /^([^=]+)=([^;]*)/.exec(line) ?? []
    if (/max-age=0\b/.test(line)) this.jar.delete(name)
    else this.jar.set(name, value)
  }

  /** Runs the real inline script over one experiment, and gives the arms that stay in view. */
  load(experiment: string, chanceOfB: number): string {
    const parentNode = { dataset: { experiment, chanceOfB: String(chanceOfB) } }
    const arms = ['A', 'B'].map((arm) => ({ parentNode, dataset: { arm }, hidden: arm === 'B' }))
    let finishParsing = (): void => {}
    const document = Object.assign(this, {
      querySelectorAll: (selector: string) => (selector.includes('loading') ? [] : arms),
      addEventListener: (_: string, listener: () => void) => (finishParsing = listener),
    })
    inlineScript(document, { protocol: 'https:' }, { random: this.random }, IdleObserver)
    finishParsing()
    return arms.flatMap(({ hidden, dataset }) => (hidden ? [] : dataset.arm)).join()
  }

  /** The same page, reached by a link within the app. */
  navigate(experiment: string, chanceOfB: number): string {
    vi.stubGlobal('document', this)
    vi.stubGlobal('navigator', {})
    vi.stubGlobal('location', { protocol: 'https:' })
    vi.stubGlobal('readBrowserCookie', readBrowserCookie)
    vi.spyOn(Math, 'random').mockImplementation(this.random)
    return assignArm(experiment, chanceOfB) ?? 'A'
  }
}

afterEach(() => {
  vi.unstubAllGlobals()
  vi.restoreAllMocks()
})

describe('picking an arm', () => {
  it.each([
    [50, 50],
    [80, 20],
    [100, 0],
  ])('shares 2,000 visitors as %i to %i', (shareA, shareB) => {
    const random = seededRandom(shareA)
    const chance = chanceOfArmB(shareA, shareB)
    const arms = Array.from({ length: 2000 }, () => new Browser('1.1.1', random).load('t', chance))
    const count = (arm: string): number => arms.filter((shown) => shown === arm).length
    expect(count('A') + count('B')).toBe(2000)
    // Three standard deviations.
    const tolerance = 3 * Math.sqrt((2000 * shareA * shareB) / 100 ** 2)
    expect(Math.abs(count('B') - 20 * shareB)).toBeLessThanOrEqual(tolerance)
  })

  it('keeps an arm when the shares change, whichever way the page is reached', () => {
    const browser = new Browser('1.1.0', () => 0.5)
    expect(browser.load('größe', 1)).toBe('B')
    expect([browser.navigate('größe', 0), browser.load('größe', 0)]).toEqual(['B', 'B'])
    expect(browser.navigate('other', 0)).toBe('A')
    expect([browser.load('other', 1), browser.load('größe', 0)]).toEqual(['A', 'B'])
  })

  it('stores the same by either way, and forgets the oldest of too many tests', () => {
    const loading = new Browser('1.1.1', seededRandom(1))
    const navigating = new Browser('1.1.1', seededRandom(1))
    for (let index = 0; index < 80; index++) {
      loading.load(`a-long-name-${index}`, 0.5)
      navigating.navigate(`a-long-name-${index}`, 0.5)
    }
    expect(navigating.cookie).toBe(loading.cookie)
    const kept = unpackArms(loading.jar.get('experiments'))
    expect([kept.has('a-long-name-0'), kept.has('a-long-name-79')]).toEqual([false, true])
  })

  it.each([undefined, '1.0.0', '1.0.1', '2.1.1'])('stores nothing with the consent %s', (given) => {
    const browser = new Browser(given)
    expect([browser.load('t', 1), browser.navigate('t', 1)]).toEqual(['A', 'A'])
    expect(browser.jar.has('experiments')).toBe(false)
  })

  it('erases what was stored once consent is gone, and replaces what it cannot read', () => {
    const browser = new Browser('1.1.1')
    browser.jar.set('experiments', '1.t=%E0&&=')
    expect(browser.load('t', 1)).toBe('B')
    browser.jar.set('consent', '1.0.0')
    expect([browser.load('t', 1), browser.cookie]).toEqual(['A', 'consent=1.0.0'])
  })

  it.each([
    [null, null, 0.5],
    [70, null, 0.3],
    [null, 10, 0.1],
    [1, 3, 0.75],
    [0, 0, 0],
  ])('reads the shares %s and %s as a chance of %s', (shareA, shareB, chance) => {
    expect(chanceOfArmB(shareA, shareB)).toBe(chance)
  })

  it.each([
    [' Spring  Hero! ', 'spring-hero'],
    ['a=b; "c"&<d>', 'a-b-c-d'],
    ['春のセール', '春のセール'],
    ['?!', '3f-21'],
  ])('gives the name %j the key %s', (name, key) => {
    expect(experimentKey(name)).toBe(key)
  })
})

it('changes only the attributes of a cart that differ from the visitor’s arms', () => {
  const attributes = [
    { key: 'Gift', value: 'Yes' },
    { key: '_experiment:same', value: 'A' },
    { key: '_experiment:gone', value: 'B' },
  ]
  expect(armChanges(attributes, unpackArms('1.same=A&new=B&odd=C&<b>=A'))).toEqual([
    { key: '_experiment:gone', value: '' },
    { key: '_experiment:new', value: 'B' },
  ])
})

it('makes eager pictures lazy, and leaves their text alone', () => {
  const lazy = '<img loading="lazy" src="/b">'
  const eager = '<img alt="a loading=lazy > b" fetchpriority="high" loading="eager" src="/a">'
  expect(withLazyPictures(eager + lazy)).toBe(
    `<img loading="lazy" data-priority data-allow-mismatch="attribute" alt="a loading=lazy > b" src="/a">${lazy}`,
  )
  expect(withLazyPictures(lazy + lazy, true).match(/data-priority/g)).toHaveLength(1)
})

describe('saving a shared section', () => {
  const link = (id: string, target: string) => ({ id, attributes: { shared_section: target } })
  const saved: Record<string, SavedRecord> = {
    a: { name: 'A', sections: { en: [link('a1', 'b')] } },
    b: { name: 'B', sections: { en: [], de: [link('b1', 'c')] } },
    c: { name: 'C', sections: { en: [link('c1', 'a')], de: null } },
    d: { name: 'D', sections: { en: [] } },
  }

  it.each([
    ['a link to itself', 'd', [link('new', 'd')], []],
    ['an unchanged block that leads back', 'a', ['a1'], ['B', 'C']],
    ['a block whose other fields changed', 'a', [{ id: 'a1', attributes: {} }], ['B', 'C']],
    ['a block that now leads elsewhere', 'a', [link('a1', 'd')], undefined],
    ['a link into a cycle of others', 'd', [link('new', 'a')], undefined],
  ])('judges %s', async (_, id, entries, through) => {
    const read = async (wanted: string): Promise<SavedRecord> => saved[wanted]!
    expect(await cycleOf({ id, sections: { en: entries } }, read)).toEqual(through)
  })
})
