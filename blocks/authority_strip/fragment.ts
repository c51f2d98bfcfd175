import { graphql } from '#vetrina/kit/cms'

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
