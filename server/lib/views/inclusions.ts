import type { ModelDefinition } from '#vetrina/cms/models/types'
import type { Block, Frame } from '#vetrina/shared/content'
import { withoutMarkers } from '#vetrina/shared/markers'
import { inclusionOf } from '../content/included'
import { isVisible } from '../content/visibility'
import { log } from '../log'
import { currentScope } from '../scope'
import type { BlockRecord } from './define-block'
import { frameOf, separateFields } from './frames'

/*
 * Puts shared sections in the place of the blocks that name them, before anything is resolved. They
 * then are sections like any other: in the page's order, and in its round trips.
 */

/** Shared sections that hold each other several times would otherwise multiply without end. */
const MAX_INCLUSIONS = 50

/** A block that stands for included sections. */
interface Host {
  record: BlockRecord
  frame: Frame
}

export interface PlacedRecord {
  record: BlockRecord
  /** The blocks that brought it here, the outermost first. */
  hosts: Host[]
  /** Why this block could include nothing. */
  problem?: string
}

/** Null when the record is not published. */
export type ReadSections = (model: ModelDefinition, id: string) => Promise<BlockRecord[] | null>

export function hasInclusions(records: BlockRecord[]): boolean {
  return records.some((record) => inclusionOf(record))
}

export function withInclusions(
  records: BlockRecord[],
  read: ReadSections,
): Promise<PlacedRecord[]> {
  let count = 0

  /** `trail` holds the ids of the records that are being included around this block. */
  async function place(
    record: BlockRecord,
    hosts: Host[],
    trail: string[],
  ): Promise<PlacedRecord[]> {
    const inclusion = inclusionOf(record)
    if (!inclusion) return [{ record, hosts }]
    const frame = withoutMarkers(separateFields({ ...record }).frame)
    if (!isVisible(frame)) return []

    function refused(problem: string): PlacedRecord[] {
      log.warn({ block: record._modelApiKey, id: record.id, problem }, 'A block was left out')
      return [{ record, hosts, problem }]
    }

    const { model, id } = inclusion
    if (!id) return refused('What it names is missing or invalid.')
    if (trail.includes(id)) return refused('A shared section cannot contain itself.')
    count += 1
    if (count > MAX_INCLUSIONS) return refused(`A page takes ${MAX_INCLUSIONS} shared sections.`)

    let included: BlockRecord[] | null
    try {
      included = await read(model, id)
    } catch (error) {
      currentScope().outcome.degraded = true
      return refused((error as Error).message)
    }
    if (!included) return refused('What it names is missing or invalid.')
    const host = { record, frame: frameOf(frame, hosts.at(-1)?.frame) }
    return placeAll(included, [...hosts, host], [...trail, id])
  }

  async function placeAll(
    list: BlockRecord[],
    hosts: Host[],
    trail: string[],
  ): Promise<PlacedRecord[]> {
    const placed = await Promise.all(list.map((record) => place(record, hosts, trail)))
    return placed.flat()
  }

  return placeAll(records, [], [])
}

/**
 * The blocks that were resolved, each for its entry of `placed`. The first that a host brings names
 * that host, whose anchor it carries. One that is on the page again gets a key, and no anchor.
 */
export function withHosts(blocks: (Block | undefined)[], placed: PlacedRecord[]): Block[] {
  const shownIds = new Set<string>()
  const shownHostIds = new Set<string>()
  const shown: Block[] = []
  for (const [index, block] of blocks.entries()) {
    if (!block) continue
    const hosts = placed[index]?.hosts ?? []
    const newHosts = hosts.filter(({ record }) => !shownHostIds.has(record.id))
    if (newHosts.length) block.hosts = newHosts.map(hostBlock)
    if (shownIds.has(block.id)) {
      block.key = [...hosts.map(({ record }) => record.id), block.id].join(' ')
      if (block.frame) block.frame.anchor = null
    }
    for (const { record } of hosts) shownHostIds.add(record.id)
    shownIds.add(block.id)
    shown.push(block)
  }
  return shown
}

export function anchorsOfHosts(placed: PlacedRecord[]): Set<string> {
  const hosts = placed.flatMap((entry) => entry.hosts)
  return new Set(hosts.flatMap(({ frame }) => frame.anchor ?? []))
}

function hostBlock({ record, frame }: Host): Block {
  return { id: record.id, type: record._modelApiKey, data: {}, frame }
}
