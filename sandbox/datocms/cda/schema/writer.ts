import type { Environment } from '../../environment'
import { modelName, pascalCase } from '../../names'
import { typeIdsIn } from '../../records/field-values'
import type { Field, ItemType, Rule } from '../../types'

/** What the names of a field's own types start with: `PageModelContent`. */
export function fieldTypePrefix(owner: ItemType, field: Field): string {
  return `${modelName(owner)}Model${pascalCase(field.attributes.api_key)}`
}

/** Collects the definitions of one schema. Each `define…` returns the name that it was given. */
export class SchemaWriter {
  /** A set, because several fields may need the same type. */
  private readonly definitions = new Set<string>()

  constructor(
    readonly environment: Environment,
    /** The models and blocks that the token may read. */
    private readonly types: ItemType[],
    readonly excludeInvalid: boolean,
  ) {}

  get source(): string {
    return [...this.definitions].join('\n')
  }

  define(kind: 'type' | 'input' | 'enum', name: string, members: string[]): string {
    this.definitions.add(`${kind} ${name} { ${members.join(' ')} }`)
    return name
  }

  defineRecord(name: string, fields: string[]): string {
    this.definitions.add(`type ${name} implements RecordInterface { ${fields.join(' ')} }`)
    return name
  }

  defineUnion(name: string, members: string[]): string {
    this.definitions.add(`union ${name} = ${members.join(' | ')}`)
    return name
  }

  /** The readable models or blocks that a validator allows. */
  typesAllowedBy(rule: Rule | undefined): ItemType[] {
    const ids = typeIdsIn(rule)
    return this.types.filter((type) => ids.includes(type.id))
  }

  isLocalized(type: ItemType): boolean {
    return this.environment.localizedFieldsOf(type.id).length > 0
  }
}
