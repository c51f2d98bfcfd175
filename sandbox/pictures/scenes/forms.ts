import type { Form, Lathe, Material, Sweep, Vector } from '../render/scene'
import { materials } from './glazes'
import { seeded } from './random'

/** Pairs of x and y, as a path in the plane that faces the camera. */
function flatPath(points: number[]): Vector[] {
  return Array.from({ length: points.length / 2 }, (_, index) => [
    points[index * 2]!,
    points[index * 2 + 1]!,
    0,
  ])
}

function handle(points: number[], radius = 0.42): Sweep {
  return {
    path: flatPath(points),
    radii: [1.7, 1.05, 1, 0.95, 0.9, 0.92, 1, 1.6].map((share) => share * radius),
    breadth: 1.8,
  }
}

function pot(outline: number[], details: Partial<Lathe> = {}, ...sweeps: Sweep[]): Form {
  return {
    lathes: [{ outline, wall: 0.42, bare: 0.9, rings: 0.6, wobble: 0.5, ...details }],
    sweeps,
  }
}

function withParts(form: Form, ...lathes: Lathe[]): Form {
  return { ...form, lathes: [...form.lathes, ...lathes] }
}

function lid(radius: number, lift: number): Lathe {
  return {
    lift,
    outline: [
      [radius - 0.3, 0],
      [radius, 0.2],
      [radius - 0.15, 0.5],
      [radius * 0.6, 1.05],
      [0.9, 1.4],
      [0.6, 1.8],
      [1.05, 2.5],
      [0.85, 3],
      [0, 3.15],
    ].flat(),
  }
}

function filling(radius: number, lift: number, material: Material): Lathe {
  return {
    lift,
    material,
    outline: [
      [radius - 0.3, 0],
      [radius, 0.3],
      [radius, 0.3],
      [radius - 0.25, 0.24],
      [radius / 2, 0.22],
      [0, 0.22],
    ].flat(),
  }
}

function looseTea(material: Material): Form {
  const { between } = seeded(3)
  const leaves = Array.from({ length: 420 }, (): Sweep => {
    const distance = 4.5 * Math.sqrt(between(0, 1))
    const bearing = between(0, 7)
    const heading = between(0, 7)
    const along = (step: number): Vector => {
      const x = distance * Math.cos(bearing) + step * Math.cos(heading) + between(-0.1, 0.1)
      const z = distance * Math.sin(bearing) + step * Math.sin(heading) + between(-0.1, 0.1)
      return [x, 5.5 - (x * x + z * z) * 0.075 + between(0, 0.45), z]
    }
    return {
      path: [along(-0.75), along(0), along(0.75)],
      radii: [0.02, 0.11, 0.12, 0.02],
      across: [0.1, 1, 0],
      material,
    }
  })
  const heap = {
    outline: [4, 0, 4.9, 0.6, 3.5, 1.5, 1.8, 2.2, 0, 2.45],
    lift: 3,
    material: { ...material, colour: material.thick!, gloss: 0 },
  }
  return {
    ...withParts(
      pot([2.8, 0, 2.9, 0.6, 2.9, 0.6, 4.6, 1.8, 5.8, 3.4, 6.2, 4.8], { bare: 0.7 }),
      heap,
    ),
    sweeps: leaves,
  }
}

const teaCup = pot([2.3, 0, 2.35, 0.8, 2.35, 0.8, 3.5, 1.6, 3.95, 3.5, 3.95, 6, 3.9, 8], {
  bare: 1.7,
  rings: 1.1,
  wobble: 1,
})
const amphoraHandle = [3.3, 24.2, 5.6, 24.9, 7.6, 23.6, 7.9, 21, 7, 18.4]

export const forms = {
  mug: pot(
    [3.8, 0, 4.2, 0.5, 4.25, 2, 4.2, 5.5, 4.2, 9.2],
    { bare: 1.7 },
    handle([4.05, 7.3, 5.3, 7.8, 6.8, 7.2, 7.2, 5.4, 6.2, 3.6, 4.1, 2.8]),
  ),
  bellyMug: pot(
    [3, 0, 3.3, 0.5, 4.6, 2, 5, 4, 4.5, 6.6, 3.95, 8.2, 4.1, 9.2],
    { bare: 1.2 },
    handle([4.1, 7.3, 5.5, 8, 7.2, 7.3, 7.6, 5.4, 6.6, 3.6, 4.7, 2.9]),
  ),
  tallMug: pot(
    [4.1, 0, 4.5, 0.5, 4.4, 3, 3.95, 8, 3.8, 12.6],
    { bare: 2.2, rings: 1 },
    handle([3.7, 10.3, 5, 10.8, 6.7, 10, 7.2, 7.6, 6.2, 5, 4.2, 3.7]),
  ),
  espressoCup: pot(
    [1.9, 0, 2.1, 0.4, 2.8, 1.6, 3.15, 3.5, 3.2, 5.6],
    { bare: 0.8, rings: 0.3 },
    handle([3.05, 4.5, 4, 4.8, 5, 4.2, 5, 3, 4.1, 2.2, 2.85, 2.1], 0.3),
  ),
  cupAndSaucer: withParts(
    pot(
      [2.3, 0, 2.4, 0.5, 2.4, 0.5, 4, 1.7, 4.9, 3.7, 5.15, 6],
      { lift: 0.75, bare: 0.4, rings: 0.3 },
      handle([4.95, 5.6, 6.1, 6, 7.3, 5.4, 7.3, 4.1, 6, 3.2, 4.3, 3.1], 0.33),
    ),
    { outline: [4, 0, 4.2, 0.3, 6.4, 0.8, 8, 1.8], wall: 0.42, bare: 0.3, wobble: 0.4 },
  ),
  beaker: pot([2.8, 0, 3.1, 0.4, 3.5, 3.5, 3.9, 7, 4.1, 9.8], { bare: 3.5, rings: 0.9 }),
  flutedTumbler: pot([2.8, 0, 3.2, 0.5, 3.8, 2.6, 4, 6, 3.95, 9.6], { flutes: 22, rings: 0 }),
  teaCup,
  bowl: pot([3.1, 0, 3.2, 0.7, 3.2, 0.7, 5.4, 2.1, 6.9, 4.6, 7.4, 7.4], { bare: 1.4 }),
  noodleBowl: pot([3.4, 0, 3.4, 1.3, 3.4, 1.3, 5.6, 3, 7.9, 6.2, 9.2, 8.7, 9.9, 9.7], {
    bare: 1.5,
    rings: 1,
  }),
  matchaBowl: pot([2.7, 0, 2.75, 0.8, 2.75, 0.8, 5.1, 1.5, 6.1, 3.2, 6, 5.6, 6.1, 7.8], {
    wall: 0.55,
    bare: 2,
    rings: 1.5,
    wobble: 2,
  }),
  pastaBowl: pot([5.5, 0, 5.7, 0.4, 5.7, 0.4, 8.7, 1.4, 10.4, 3.1, 11, 5], { wall: 0.5 }),
  servingBowl: pot([5.2, 0, 5.3, 1, 5.3, 1, 9.6, 3.4, 12.7, 7.5, 13.8, 12], {
    wall: 0.65,
    bare: 1.8,
    rings: 1,
  }),
  footedBowl: withParts(
    pot([3, 0, 3.3, 0.2, 7.4, 1.5, 10.2, 4, 11.2, 6.4], { lift: 4.8, wall: 0.55, bare: 0 }),
    { outline: [5, 0, 5.2, 0.4, 4.4, 1.6, 3.6, 3.4, 3.6, 5, 3.6, 5, 0, 5], bare: 0.7, rings: 0.5 },
  ),
  pinchBowl: pot([1.8, 0, 2, 0.3, 3.3, 1.3, 4, 2.6, 4.1, 3.7], { bare: 0.9, wobble: 1.8 }),
  plate: pot([10.6, 0, 11.2, 0.25, 12.7, 0.9, 13.4, 2.2], { wall: 0.55, bare: 0.5, wobble: 0.35 }),
  sidePlate: pot([5.8, 0, 6.2, 0.25, 8.3, 0.8, 9.8, 1.9], { wall: 0.48, bare: 0.4 }),
  rimmedPlate: pot([7.2, 0, 7.8, 0.3, 8.9, 1.2, 9.6, 1.85, 11, 2.15, 13, 2.5], {
    wall: 0.5,
    bare: 0.4,
    wobble: 0.3,
  }),
  platter: pot([11, 0, 11.8, 0.3, 16, 1.5, 18.5, 3.6], { wall: 0.7, bare: 0.6, rings: 1 }),
  cakeStand: withParts(
    pot([11, 0, 11.9, 0.15, 12.5, 0.8, 12.6, 1.8], { lift: 9, wall: 0.55, bare: 0, wobble: 0.2 }),
    {
      outline: [6.2, 0, 6.4, 0.5, 4.9, 2, 3.2, 5, 3.1, 7.5, 4.2, 9.1, 4.2, 9.1, 0, 9.1],
      bare: 0.7,
      rings: 0.6,
    },
  ),
  bottleVase: pot(
    [4.2, 0, 4.8, 0.6, 6.8, 5, 7.3, 10, 5.7, 14.6, 2.5, 17.8, 1.6, 20.8, 1.6, 23.4, 2.05, 25],
    { bare: 1.6 },
  ),
  moonJar: pot(
    [5.2, 0, 5.4, 1.2, 5.4, 1.2, 10.4, 5.2, 13, 12.6, 11.1, 20, 6.2, 24.2, 5.8, 24.8, 6, 26],
    { wall: 0.7, bare: 1.2, wobble: 1 },
  ),
  budVase: pot([2.2, 0, 2.6, 0.4, 4, 2.4, 4.1, 4.8, 2.7, 7, 1.2, 8.3, 1, 9.6, 1.3, 10.6], {
    wall: 0.32,
    bare: 1.1,
    rings: 0.3,
  }),
  columnVase: pot([4.8, 0, 5.3, 0.6, 5.35, 4, 5.3, 14, 5.25, 24], {
    wall: 0.6,
    bare: 1.2,
    flutes: 24,
    rings: 0,
  }),
  facetedVase: pot([3.8, 0, 4.3, 0.6, 6.3, 5.5, 6.7, 10, 5.3, 15.5, 3.4, 18.6, 3.3, 20], {
    wall: 0.6,
    bare: 1.3,
    facets: 11,
    rings: 0,
  }),
  amphora: pot(
    [4.2, 0, 4.5, 0.7, 7, 6, 9, 13, 8, 17.8, 4.4, 21.2, 3.4, 23.8, 3.7, 26.4, 4.6, 27.8],
    { wall: 0.6, bare: 4.5, rings: 1 },
    handle(amphoraHandle, 0.52),
    handle(
      amphoraHandle.map((value, index) => (index % 2 ? value : -value)),
      0.52,
    ),
  ),
  meadowVase: pot([4, 0, 4.6, 0.6, 6.7, 3.8, 6.8, 7.6, 4.5, 11.8, 3.8, 14.4, 4.6, 17.4, 6, 19.6], {
    wall: 0.5,
    bare: 1.4,
  }),
  gourdVase: pot(
    [3.6, 0, 4.2, 0.6, 6.6, 4, 6.3, 8.4, 3.3, 12, 4.4, 15.4, 3.7, 18.6, 1.8, 21, 1.9, 22.6],
    { bare: 1.4 },
  ),
  teapot: withParts(
    pot(
      [4.2, 0, 4.6, 0.5, 6.7, 2.8, 7.3, 5.8, 6.2, 9, 4.2, 10.6, 3.9, 11],
      { bare: 1.2 },
      handle([6.1, 8.8, 8.2, 9.8, 10.6, 9, 11.1, 6.4, 9.5, 3.9, 6.7, 3.1], 0.5),
      {
        path: flatPath([-6, 4.3, -8.2, 5, -9.6, 7, -10.5, 9.1, -11.8, 10.3]),
        radii: [2, 1.45, 1.05, 0.8, 0.62],
        hollow: true,
      },
    ),
    lid(4.1, 10.95),
  ),
  coffeePot: withParts(
    pot(
      [5.4, 0, 5.9, 0.6, 5.8, 3, 4.7, 11, 3.8, 18],
      { bare: 1.8, rings: 0.9 },
      handle([3.9, 15.4, 6, 16.2, 8.6, 14.9, 9.3, 11.2, 7.9, 7.2, 5.3, 5.2], 0.52),
      {
        path: flatPath([-4.6, 6, -6.7, 7.8, -7.7, 11.4, -8.5, 14.8, -10, 16.6]),
        radii: [1.7, 1.25, 0.95, 0.72, 0.55],
        hollow: true,
      },
    ),
    lid(4, 17.95),
  ),
  jug: pot(
    [4.6, 0, 5.2, 0.6, 6.6, 4.5, 6.5, 9, 4.8, 14.6, 4.3, 17.6, 4.7, 20.4],
    { wall: 0.5, bare: 2, lip: 1.7, rings: 0.9 },
    handle([4.2, 17.3, 6.2, 18.2, 8.9, 16.9, 9.7, 13.3, 8.6, 9.8, 6.4, 7.8], 0.55),
  ),
  milkJug: pot(
    [3, 0, 3.4, 0.4, 3.8, 2.4, 3.4, 5.6, 2.95, 7.6, 3.1, 9],
    { wall: 0.36, bare: 1.2, lip: 1.2 },
    handle([2.85, 7.3, 4, 7.8, 5.5, 7.1, 5.8, 5.3, 5, 3.7, 3.6, 3], 0.34),
  ),
  carafe: pot([4.5, 0, 5.1, 0.6, 5.4, 4, 5, 9.4, 3, 14, 2.3, 17, 2.6, 19.6, 3.2, 21.4], {
    bare: 3.2,
    lip: 0.8,
    rings: 0.8,
  }),
  jar: withParts(
    pot([5, 0, 5.5, 0.6, 5.7, 3, 5.7, 9, 5.3, 11.4, 5, 12.2], {
      bare: 1.8,
      rings: 0.8,
      wobble: 0.2,
    }),
    lid(5.5, 12.2),
  ),
  tile: {
    lathes: [
      {
        outline: [4.85, 0, 5, 0.2, 5, 0.7, 4.85, 0.98, 4.4, 1.04, 2.5, 1, 0, 1],
        bare: 0.45,
        square: true,
      },
    ],
  },
  greenTea: looseTea(materials.greenLeaf),
  roastedTea: looseTea(materials.roastedLeaf),
  pouredTea: withParts(teaCup, filling(3.7, 6.3, materials.tea)),
  candle: withParts(
    pot(
      [3.7, 0, 4.1, 0.5, 4.2, 3, 4.2, 8],
      { bare: 2.4 },
      {
        path: flatPath([0, 6.8, 0.03, 7.6, 0.2, 8.2]),
        radii: [0.09, 0.09, 0.07],
        material: materials.wick,
      },
    ),
    filling(3.95, 6.7, materials.wax),
  ),
  waxPot: withParts(
    pot([3, 0, 3.4, 0.4, 3.6, 2, 3.5, 4], { rings: 0.3 }),
    filling(3.3, 3, materials.wax),
  ),
} satisfies Record<string, Form>

export type FormName = keyof typeof forms

export function heightOf(form: Form): number {
  return Math.max(...form.lathes.map((lathe) => (lathe.lift ?? 0) + lathe.outline.at(-1)!))
}
