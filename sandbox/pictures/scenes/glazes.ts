import type { Material } from '../render/scene'

const BUFF = '#c9a988'
const TOASTED = '#b58a66'

export const glazes = {
  moss: {
    colour: '#686c4d',
    thin: '#a08a55',
    thick: '#434d3c',
    body: BUFF,
    gloss: 0.9,
    speckle: 0.45,
    streaks: 0.7,
  },
  clay: {
    colour: '#b36f4f',
    thin: '#d3a583',
    thick: '#94503a',
    body: '#d2b79a',
    gloss: 0.45,
    speckle: 0.35,
    streaks: 0.4,
  },
  chalk: {
    colour: '#e9e4d9',
    thin: '#b48e69',
    thick: '#eeede7',
    body: TOASTED,
    gloss: 0.75,
    speckle: 0.6,
    streaks: 0.2,
  },
  oat: {
    colour: '#d3bf9f',
    thin: '#a0704a',
    thick: '#e3d8c2',
    body: TOASTED,
    gloss: 0.5,
    speckle: 1,
    streaks: 0.5,
  },
  tide: {
    colour: '#5a707b',
    thin: '#87694a',
    thick: '#87a3ad',
    body: BUFF,
    gloss: 0.95,
    speckle: 0.35,
    streaks: 1,
  },
  ink: {
    colour: '#2b2d33',
    thin: '#7d4e30',
    thick: '#1f2733',
    body: BUFF,
    gloss: 0.8,
    speckle: 0.2,
    streaks: 0.6,
  },
  honey: {
    colour: '#b58545',
    thin: '#d8b678',
    thick: '#7f5027',
    body: BUFF,
    gloss: 1,
    speckle: 0.4,
    streaks: 0.7,
  },
  mist: {
    colour: '#aebcae',
    thin: '#cfc4a9',
    thick: '#7f9f94',
    body: BUFF,
    gloss: 0.95,
    speckle: 0.3,
    streaks: 0.35,
  },
} satisfies Record<string, Material>

export type GlazeName = keyof typeof glazes

export const materials = {
  wax: { colour: '#e3cb9b', gloss: 0.3 },
  wick: { colour: '#4a4036', gloss: 0 },
  tea: { colour: '#4f2a0c', gloss: 1 },
  greenLeaf: { colour: '#3f4a24', thin: '#6d7638', thick: '#27301a', gloss: 0.3, streaks: 1 },
  roastedLeaf: { colour: '#5a3a22', thin: '#946a3c', thick: '#33211a', gloss: 0.25, streaks: 1 },
  twig: { colour: '#5c4733', gloss: 0.1 },
  leaf: { colour: '#6c7a55', thin: '#8d9868', thick: '#4f6147', gloss: 0.3, streaks: 1 },
  straw: { colour: '#c9ac78', gloss: 0, tooth: 1 },
  pear: {
    colour: '#b3a55a',
    thin: '#b07a3a',
    thick: '#939c40',
    gloss: 0.4,
    speckle: 0.5,
    streaks: 1,
    tooth: 0.2,
  },
  bisque: {
    colour: '#d9cbb8',
    thin: '#e6dccb',
    thick: '#c4b099',
    gloss: 0,
    speckle: 0.15,
    streaks: 1,
    tooth: 0.9,
  },
} satisfies Record<string, Material>
