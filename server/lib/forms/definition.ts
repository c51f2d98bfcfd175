import type { FormBlockData, FormDefinition, Question, QuestionKind } from '#vetrina/shared/forms'
import { withoutMarkers } from '#vetrina/shared/markers'
import { signedCopyOf } from './signed'

const KINDS: QuestionKind[] = ['text', 'email', 'long_text', 'choice', 'tick_box']
const MAX_KEY_LENGTH = 40

type Optional = string | null

interface QuestionRecord {
  id: string
  label: string
  kind?: Optional
  mandatory?: boolean | null
  options?: Optional
  help?: Optional
  key?: Optional
}

interface FormRecord {
  formId: string
  name: string
  heading?: Optional
  text?: Optional
  questions: QuestionRecord[]
  submitLabel?: Optional
  thanks?: Optional
}

function keyFromLabel(label: string): string {
  const lowerCase = withoutMarkers(label).toLowerCase()
  const words = lowerCase.match(/[\p{L}\p{M}\p{N}]+/gu) ?? ['field']
  return [...words.join('_')].slice(0, MAX_KEY_LENGTH).join('')
}

/** Two fields with one name would lose an answer, so the later one gets a number. */
function unusedKey(wanted: string, earlier: Question[]): string {
  const taken = new Set(earlier.map(({ key }) => key))
  let key = wanted
  for (let number = 2; taken.has(key); number++) key = `${wanted}_${number}`
  return key
}

function toQuestion(record: QuestionRecord, earlier: Question[]): Question {
  const question: Question = {
    id: record.id,
    key: unusedKey(record.key || keyFromLabel(record.label), earlier),
    kind: KINDS.find((kind) => kind === record.kind) ?? 'text',
    label: record.label,
    help: record.help || undefined,
    required: record.mandatory || undefined,
  }
  if (question.kind !== 'choice') return question

  const lines = withoutMarkers(record.options ?? '').split('\n')
  const options = [...new Set(lines.map((line) => line.trim()))].filter(Boolean)
  // Nobody could answer a choice without options.
  return options.length ? { ...question, options } : { ...question, kind: 'text' }
}

/** What the block `form` shows, and what a post is checked against. */
export function formBlockData(record: FormRecord): FormBlockData {
  const questions: Question[] = []
  for (const question of record.questions) questions.push(toQuestion(question, questions))

  const definition: FormDefinition = {
    id: record.formId,
    name: record.name,
    heading: record.heading || undefined,
    text: record.text || undefined,
    questions,
    submitLabel: record.submitLabel || undefined,
    thanks: record.thanks || undefined,
  }
  return { ...definition, signedCopy: signedCopyOf(definition) }
}
