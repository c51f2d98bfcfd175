import type { Environment } from '../environment'
import { fieldProblem } from '../errors'
import type { Problem } from '../errors'
import type { Content } from '../types'
import { allValues, holdsFiles, linkRule, linksIn, typeIdsIn, uploadIdsIn } from './field-values'
import type { LocatedValue } from './field-values'
import { duplicatedFields } from './unique'
import { isBlank, VALUE_VALIDATORS } from './validators'

function referenceProblems(environment: Environment, located: LocatedValue): Problem[] {
  const { field, value, path } = located
  if (holdsFiles(field)) {
    const allExist = uploadIdsIn(value).every((id) => environment.uploads.get(id))
    return allExist ? [] : [fieldProblem(path, 'INVALID_UPLOAD')]
  }

  const allowedTypeIds = typeIdsIn(linkRule(field))
  const targets = linksIn(field, value).map((id) => environment.items.get(id))
  const allAllowed = targets.every((target) => target && allowedTypeIds.includes(target.typeId))
  return allAllowed ? [] : [fieldProblem(path, 'VALIDATION_ITEM_ITEM_TYPE')]
}

/** Links and files that lead nowhere, which not even a draft may hold. */
export function brokenReferences(environment: Environment, content: Content): Problem[] {
  const values = allValues(environment, content.typeId, content.values)
  return values.flatMap((located) => referenceProblems(environment, located))
}

function valueProblems(environment: Environment, { field, value, path }: LocatedValue): Problem[] {
  const { validators } = field.attributes
  if (isBlank(field, value)) {
    return validators.required ? [fieldProblem(path, 'VALIDATION_REQUIRED')] : []
  }

  const problems: Problem[] = []
  for (const [name, rule = {}] of Object.entries(validators)) {
    const accepts = VALUE_VALIDATORS[name]
    if (!accepts || accepts(value, rule, environment)) continue
    problems.push(fieldProblem(path, `VALIDATION_${name.toUpperCase()}`))
  }
  return problems
}

/** What the model's validators have against this content. An invalid draft may still be saved. */
export function validationProblems(environment: Environment, content: Content): Problem[] {
  const duplicates = duplicatedFields(environment, content).map((field) =>
    fieldProblem(field.attributes.api_key, 'VALIDATION_UNIQUE'),
  )
  const values = allValues(environment, content.typeId, content.values)
  return [...duplicates, ...values.flatMap((located) => valueProblems(environment, located))]
}
