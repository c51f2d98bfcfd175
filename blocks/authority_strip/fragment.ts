import { graphql } from '#vetrina/server/lib/content/graphql'

export default graphql(`
  fragment AuthorityStripBlock on AuthorityStripRecord {
    heading
    logos {
      name
      quote
      url
      logo {
        url
        width
        height
      }
    }
  }
`)
