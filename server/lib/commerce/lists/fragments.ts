import type { FragmentOf } from 'gql.tada'
import { graphql } from '../graphql'
import type { ReadPositions } from './paging'

export const PageFields = graphql(`
  fragment PageFields on PageInfo {
    hasNextPage
    startCursor
    endCursor
  }
`)

export const PositionFields = graphql(`
  fragment PositionFields on ProductConnection {
    edges {
      cursor
      node {
        id
      }
    }
    pageInfo {
      hasNextPage
    }
  }
`)

export function toPositions(
  connection: FragmentOf<typeof PositionFields>,
): Awaited<ReturnType<ReadPositions>> {
  return {
    positions: connection.edges.map(({ cursor, node }) => ({ id: node.id, cursor })),
    hasMore: connection.pageInfo.hasNextPage,
  }
}
