/** Where a form posts, within its market. The same path shows the reply without JavaScript. */
export const FORM_PATH = '/_form'

export type QuestionKind = 'text' | 'email' | 'long_text' | 'choice' | 'tick_box'

export interface Question {
  /** Its block's id, which names its control and outlives a change of wording. */
  id: string
  /** What the endpoint knows its answer by. */
  key: string
  kind: QuestionKind
  label: string
  help?: string
  required?: boolean
  options?: string[]
}

export interface FormDefinition {
  id: string
  name: string
  heading?: string
  text?: string
  questions: Question[]
  submitLabel?: string
  thanks?: string
}

/** What was typed, by the id of its question. */
export type Answers = Record<string, string>

export type FormOutcome =
  | 'sent'
  | 'previewed'
  | 'invalid'
  | 'changed'
  | 'confirm'
  | 'tooFast'
  | 'tooLarge'
  | 'closed'
  | 'failed'

export interface FormReply {
  outcome: FormOutcome
  /** The path of the page that the form stands on, with its market's prefix. */
  page?: string
  /** The form as it is now. */
  form?: FormBlockData
  answers?: Answers
  /** Messages, by the id of their question. */
  errors?: Record<string, string>
  /** Answers for which the changed form has no place. */
  leftovers?: { label: string; value: string }[]
  /** Lets a post that looked automatic through, when it is sent again. */
  ticket?: string
}

export interface FormBlockData extends FormDefinition {
  /** The definition, signed. A post returns it, to say which version was filled in. */
  signedCopy: string
  /** Only on the private page that answers a post. */
  reply?: FormReply
}

/** What the endpoint receives. */
export interface FormPost {
  version: 1
  id: string
  form: string
  page: string
  market: string
  language: string
  sentAt: string
  values: Record<string, string | boolean>
  questions: Pick<Question, 'key' | 'kind' | 'label'>[]
}
