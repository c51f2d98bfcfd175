export { dast, editorOf, paragraph, span } from '../../kit/testing'
export type { Editor } from '../../kit/testing'
