import { graphql, Sections } from '#vetrina/kit/cms'

export default graphql(
  `
    fragment ExperimentBlock on ExperimentRecord {
      name
      shareA
      shareB
      armA {
        ...Sections
      }
      armB {
        ...Sections
      }
    }
  `,
  [Sections],
)
