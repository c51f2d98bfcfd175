// What the renderer draws, as plain data. Lengths are in centimetres, angles in degrees, and
// colours in CSS hex.

/** x is to the right, y up, z towards the camera. */
export type Vector = [x: number, y: number, z: number]

/** Pairs of radius and height, from the foot upwards. A repeated point is a corner. */
export type Outline = number[]

export interface Material {
  colour: string
  /** Where a glaze runs thin, over rims and ridges. */
  thin?: string
  /** Where it pools. */
  thick?: string
  /** The clay that shows where there is no glaze. */
  body?: string
  /** This and the following run from 0 to 1. */
  gloss: number
  speckle?: number
  streaks?: number
  /** Coarseness, as of stone or peel. */
  tooth?: number
}

/** A shape thrown on the wheel. */
export interface Lathe {
  outline: Outline
  /** The wall's thickness. Without one the shape is solid. */
  wall?: number
  /** The height of the unglazed foot. */
  bare?: number
  /** The strength of the throwing rings. */
  rings?: number
  /** How far it is out of round. */
  wobble?: number
  flutes?: number
  facets?: number
  /** How far a pouring lip is pulled out, to the left. */
  lip?: number
  square?: boolean
  /** Raises it, as a lid or a cup on its saucer. */
  lift?: number
  /** Replaces the item's. */
  material?: Material
}

/** A handle, spout, stem or leaf: a section swept along a path. */
export interface Sweep {
  path: Vector[]
  /** Evenly spaced along the path. */
  radii: number[]
  /** The section's width as a multiple of its thickness. */
  breadth?: number
  /** The direction of that width; towards the camera unless given. */
  across?: Vector
  hollow?: boolean
  material?: Material
}

export interface Form {
  lathes: Lathe[]
  sweeps?: Sweep[]
}

export interface Item {
  form: Form
  material: Material
  at: Vector
  turn?: number
  scale?: number
}

export interface Light {
  /** 0 is behind the camera, -90 to the left. */
  azimuth: number
  elevation: number
  /** Half the angle that the window fills: small for sun, large for an overcast day. */
  spread: number
  /** The share of the light that comes from the rest of the room. */
  fill: number
  colour: string
  /** A patch of light through a window's panes, centred on this point. */
  patch?: { at: Vector; width: number; height: number }
}

export interface Stage {
  table: string
  surface?: 'linen' | 'wood'
  /** Without one, the table runs on as a seamless backdrop. */
  wall?: { colour: string; z: number }
  /** Makes the table a shelf, with its front edge at this z. */
  edge?: number
}

export interface View {
  target: Vector
  /** How much the picture takes in, from side to side, at the target. */
  width: number
  pitch: number
}

export interface Scene {
  items: Item[]
  light: Light
  stage: Stage
  view: View
}
