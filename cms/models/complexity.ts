import {
  getNamedType,
  getNullableType,
  getOperationAST,
  isAbstractType,
  isListType,
  isObjectType,
  Kind,
} from 'graphql'
import type {
  DocumentNode,
  FieldNode,
  GraphQLNamedType,
  GraphQLObjectType,
  GraphQLSchema,
  SelectionNode,
  SelectionSetNode,
} from 'graphql'
import { COMPLEXITY_CAP, COMPLEXITY_WARNING_SHARE } from '../../server/lib/content/complexity'
import { fragmentsIn } from '../../server/lib/content/documents'

/* What a query for one record costs, by www.datocms.com/docs/content-delivery-api/complexity. */

/** A single record with one filter. */
const ROOT_COST = 300
const LIST_FACTOR = 5
const LINK_COST = 10
const TEXT_VALUE_COST = 10
const PARENT_COST = 25
/** An asset, JSON, Markdown, or one of the fields below. */
const COMPUTED_COST = 5
const COMPUTED_FIELDS = ['responsiveImage', 'blurUpThumb', '_seoMetaTags']
const ALL_LOCALES_FIELD = /^_all\w+Locales$/
const BLOCK_FRAGMENT = /^Block_(\w+)\d$/

export interface Complexity {
  cost: number
  /** The API keys of the blocks, one inside the other, that contribute most. */
  blocks: string[]
}

const FREE: Complexity = { cost: 0, blocks: [] }

function dearest(costs: Complexity[]): Complexity {
  return costs.reduce((most, next) => (next.cost > most.cost ? next : most), FREE)
}

function isRecord({ name }: GraphQLNamedType): boolean {
  return name.endsWith('Record') || name === 'RecordInterface'
}

function isAsset({ name }: GraphQLNamedType): boolean {
  return name.endsWith('FileField')
}

function isStructuredText(type: GraphQLNamedType): boolean {
  return isObjectType(type) && !isRecord(type) && 'inlineBlocks' in type.getFields()
}

class Estimate {
  private readonly byFragmentAndType = new Map<string, Complexity>()

  constructor(
    private readonly document: DocumentNode,
    private readonly schema: GraphQLSchema,
    private readonly localeCount: number,
  ) {}

  /** A union costs as much as its dearest member. */
  ofSet(set: SelectionSetNode, type: GraphQLNamedType): Complexity {
    if (isAbstractType(type)) {
      return dearest(this.schema.getPossibleTypes(type).map((member) => this.ofSet(set, member)))
    }
    if (!isObjectType(type)) return FREE
    const parts = set.selections.map((node) => this.ofSelection(node, type))
    const cost = parts.reduce((sum, part) => sum + part.cost, 0)
    return { cost, blocks: dearest(parts).blocks }
  }

  private applies(condition: string, type: GraphQLObjectType): boolean {
    const named = this.schema.getType(condition)
    return named === type || (isAbstractType(named) && this.schema.isSubType(named, type))
  }

  private ofSelection(node: SelectionNode, parent: GraphQLObjectType): Complexity {
    if (node.kind === Kind.FIELD) return this.ofField(node, parent)
    if (node.kind === Kind.FRAGMENT_SPREAD) return this.ofFragment(node.name.value, parent)
    const condition = node.typeCondition?.name.value ?? parent.name
    return this.applies(condition, parent) ? this.ofSet(node.selectionSet, parent) : FREE
  }

  private ofFragment(name: string, parent: GraphQLObjectType): Complexity {
    const key = `${name} ${parent.name}`
    const known = this.byFragmentAndType.get(key)
    if (known) return known

    const fragment = fragmentsIn(this.document.definitions).find((one) => one.name.value === name)
    const isUsed = fragment && this.applies(fragment.typeCondition.name.value, parent)
    const { cost, blocks } = isUsed ? this.ofSet(fragment.selectionSet, parent) : FREE
    const apiKey = BLOCK_FRAGMENT.exec(name)?.[1]
    const complexity = { cost, blocks: apiKey ? [apiKey, ...blocks] : blocks }
    this.byFragmentAndType.set(key, complexity)
    return complexity
  }

  private ofField(node: FieldNode, parent: GraphQLObjectType): Complexity {
    const name = node.name.value
    const definition = parent.getFields()[name]
    if (!definition) return { cost: 1, blocks: [] }

    const type = getNamedType(definition.type)
    const inner = node.selectionSet ? this.ofSet(node.selectionSet, type) : FREE
    if (ALL_LOCALES_FIELD.test(name)) return { ...inner, cost: this.localeCount * inner.cost }

    const isList = isListType(getNullableType(definition.type))
    const holdsRecords = isRecord(type) || isAbstractType(type)
    if (isList && (holdsRecords || isAsset(type))) {
      return { ...inner, cost: LIST_FACTOR * inner.cost }
    }
    return { ...inner, cost: this.baseCost(node, parent, type) + inner.cost }
  }

  private baseCost(node: FieldNode, parent: GraphQLObjectType, type: GraphQLNamedType): number {
    const name = node.name.value
    if (parent === this.schema.getQueryType()) return ROOT_COST
    if (isStructuredText(type)) return 0
    if (isStructuredText(parent) && name === 'value') return TEXT_VALUE_COST
    if (isRecord(type) || isAbstractType(type)) return name === 'parent' ? PARENT_COST : LINK_COST

    const isMarkdown = node.arguments?.some((argument) => argument.name.value === 'markdown')
    const isComputed = isAsset(type) || type.name === 'JsonField' || COMPUTED_FIELDS.includes(name)
    return isComputed || isMarkdown ? COMPUTED_COST : 1
  }
}

export function complexityOf(
  document: DocumentNode,
  schema: GraphQLSchema,
  localeCount: number,
): Complexity {
  const selectionSet = getOperationAST(document)?.selectionSet
  const queryType = schema.getQueryType()
  if (!selectionSet || !queryType) return FREE
  return new Estimate(document, schema, localeCount).ofSet(selectionSet, queryType)
}

/** Throws above DatoCMS's cap. Near it, gives a warning. */
export function complexityWarning({ cost, blocks }: Complexity): string | undefined {
  if (cost <= COMPLEXITY_CAP * COMPLEXITY_WARNING_SHARE) return undefined
  const percent = Math.round((100 * cost) / COMPLEXITY_CAP)
  const message = [
    `The query for a page's blocks costs ${percent}% of what DatoCMS allows.`,
    `Most of it comes from ${blocks.map((apiKey) => `blocks/${apiKey}`).join(' > ')}.`,
    'Give a block that holds sections `topLevelOnly: true`,',
    'and fetch what a block links to in its resolver.',
  ].join(' ')
  if (cost > COMPLEXITY_CAP) throw new Error(message)
  return message
}
