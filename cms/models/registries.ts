import type { Folder } from './folders'

/*
 * The source of the generated registries. Those of models and blocks list only files that describe
 * content. Resolvers, samples and previews may import `#vetrina/kit/server`, which itself reads the
 * first two, so they have registries of their own and no import cycle arises.
 */

function importLine(name: string, path: string): string {
  return `import ${name} from ${JSON.stringify(path.replace(/\.ts$/, ''))}`
}

/** Imports `PART.ts` as `APIKEY_PART`, from each folder that has it. */
function importsOf(folders: Folder[], part: string): string[] {
  return folders.flatMap(({ apiKey, files }) => {
    const path = files[`${part}.ts`]
    return path ? importLine(`${apiKey}_${part}`, path) : []
  })
}

/** An `APIKEY: APIKEY_PART` entry for each folder that has `PART.ts`. */
function entriesOf(folders: Folder[], part: string): string[] {
  return folders
    .filter(({ files }) => files[`${part}.ts`])
    .map(({ apiKey }) => `  ${apiKey}: ${apiKey}_${part},`)
}

function extensionName(apiKey: string, index: number): string {
  return `${apiKey}_extension${index}`
}

function extensionNames({ apiKey, extensions }: Folder): string[] {
  return extensions.map((_, index) => extensionName(apiKey, index))
}

function extensionImports(folders: Folder[]): string[] {
  return folders.flatMap(({ apiKey, extensions }) =>
    extensions.map((path, index) => importLine(extensionName(apiKey, index), path)),
  )
}

/** An interface's member: the base type, and what each of the folder's extensions adds to it. */
function extendedMember(folder: Folder, baseType: string): string {
  const added = extensionNames(folder).map((name) => `ExtensionData<typeof ${name}>`)
  return `  ${folder.apiKey}: ${[baseType, ...added].join(' & ')}`
}

export function modelRegistry(folders: Folder[]): string {
  const entries = folders.map((folder) => {
    const { apiKey } = folder
    return `  ${apiKey}: { model: ${apiKey}_model, extensions: [${extensionNames(folder)}] },`
  })
  return [
    `import type { Source } from '#vetrina/cms/models/blocks'`,
    `import type { ExtensionData } from '#vetrina/cms/models/extension'`,
    `import type { ModelDefinition } from '#vetrina/cms/models/types'`,
    ...importsOf(folders, 'model'),
    ...extensionImports(folders),
    `export interface ExtraFieldsByModel {`,
    ...folders.map((folder) => extendedMember(folder, 'object')),
    `}`,
    `export type ModelKey = keyof ExtraFieldsByModel`,
    `export const models: Record<string, Source<ModelDefinition>> = {`,
    ...entries,
    `}`,
  ].join('\n')
}

export function previewRegistry(folders: Folder[]): string {
  return [
    `import type { Preview } from '#vetrina/server/lib/draft/define-preview'`,
    ...importsOf(folders, 'preview'),
    `export const previews: Record<string, Preview> = {`,
    ...entriesOf(folders, 'preview'),
    `}`,
  ].join('\n')
}

export function blockRegistry(folders: Folder[]): string {
  const entries = folders.map((folder) => {
    const { apiKey } = folder
    return `  ${apiKey}: { model: ${apiKey}_model, fragment: ${apiKey}_fragment, extensions: [${extensionNames(folder)}] },`
  })
  return [
    `import type { BlockSource } from '#vetrina/server/lib/content/compose'`,
    ...importsOf(folders, 'model'),
    ...importsOf(folders, 'fragment'),
    ...extensionImports(folders),
    `export const blocks: Record<string, BlockSource> = {`,
    ...entries,
    `}`,
  ].join('\n')
}

function blockDataType({ apiKey, files }: Folder): string {
  if (files['resolve.ts']) return `DataOf<typeof ${apiKey}_resolve>`
  return `ResultOf<typeof ${apiKey}_fragment>`
}

export function resolverRegistry(folders: Folder[]): string {
  return [
    `import type { ExtensionData } from '#vetrina/cms/models/extension'`,
    `import type { ResultOf } from '#vetrina/kit/cms'`,
    `import type { DataOf, Resolver, Sample } from '#vetrina/server/lib/views/define-block'`,
    ...importsOf(folders, 'fragment'),
    ...importsOf(folders, 'resolve'),
    ...importsOf(folders, 'sample'),
    ...extensionImports(folders),
    `export interface DataByBlock {`,
    ...folders.map((folder) => extendedMember(folder, blockDataType(folder))),
    `}`,
    `export const resolvers: Record<string, Resolver> = {`,
    ...entriesOf(folders, 'resolve'),
    `}`,
    `export const samples: Record<string, Sample> = {`,
    ...entriesOf(folders, 'sample'),
    `}`,
  ].join('\n')
}

/** An `APIKEY: () => import(…)` entry for each folder. */
function loadersOf(folders: Folder[]): string[] {
  return folders.map(
    ({ apiKey, files }) => `  ${apiKey}: () => import(${JSON.stringify(files['Block.vue'])}),`,
  )
}

export function componentRegistry(folders: Folder[]): string {
  return [
    `import { defineAsyncComponent, type Component } from 'vue'`,
    `export const blockLoaders: Record<string, () => Promise<{ default: Component }>> = {`,
    ...loadersOf(folders),
    `}`,
    `export const blockComponents: Record<string, Component> = Object.fromEntries(`,
    `  Object.entries(blockLoaders).map(([key, load]) => [key, defineAsyncComponent(load)]),`,
    `)`,
  ].join('\n')
}

/** Those that a first load may hydrate, so that it need not fetch the list of all the others. */
export function interactiveRegistry(folders: Folder[]): string {
  return [
    `import type { Component } from 'vue'`,
    `export const interactiveBlocks: Record<string, () => Promise<{ default: Component }>> = {`,
    ...loadersOf(folders),
    `}`,
  ].join('\n')
}
