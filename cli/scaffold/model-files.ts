import { camelCase, pascalCase, pluralOf } from '#vetrina/cms/models/names'
import { labelOf } from './api-key'

/** A new model's names, here for `press_release`. */
interface Names {
  /** `press_release` */
  apiKey: string
  /** `Press release` */
  label: string
  /** `Press releases` */
  pluralLabel: string
  /** `PressRelease` */
  type: string
  /** `pressRelease` */
  variable: string
  /** `/press-releases` */
  listPath: string
}

export function listPathOf(apiKey: string): string {
  return `/${pluralOf(apiKey).replaceAll('_', '-')}`
}

function definition({ apiKey, label, listPath }: Names): string {
  return `import { defineModel, field } from '#vetrina/kit/cms'

export default defineModel({
  apiKey: '${apiKey}',
  name: '${label}',
  drafts: true,
  titleField: 'title',
  imageField: 'picture',
  // The same paths as its files in pages/ and server/api/views/.
  route: { path: '${listPath}/:slug', list: '${listPath}' },
  fields: {
    title: field.string('Title', { required: true, localized: true, heading: true }),
    slug: field.slug('Slug', { from: 'title', required: true, unique: true, localized: true }),
    excerpt: field.text('Excerpt', { localized: true }),
    picture: field.picture('Picture'),
    body: field.richText('Text', { localized: true }),
    seo: field.seo('Search and sharing', { localized: true }),
  },
})
`
}

function listView({ apiKey, pluralLabel, type, variable, listPath }: Names): string {
  return `import type { Paging, Picture, View } from '#vetrina/kit/app'
import { graphql, PictureFields } from '#vetrina/kit/cms'
import { describeList, pageOfRecords } from '#vetrina/kit/server'
import type { ViewRequest } from '#vetrina/kit/server'

export interface ${type}ListView extends View {
  title: string
  cards: { title: string; to: string; excerpt: string | null; picture: Picture | null }[]
  paging: Paging
}

const CardFields = graphql(
  \`
    fragment ${type}CardFields on ${type}Record {
      excerpt
      picture {
        ...PictureFields
      }
    }
  \`,
  [PictureFields],
)

export async function ${variable}ListView(request: ViewRequest): Promise<${type}ListView> {
  const title = '${pluralLabel}'
  const { records, paging } = await pageOfRecords('${apiKey}', CardFields, request, {
    orderBy: ['title_ASC'],
  })
  return {
    ...describeList({ title, path: '${listPath}' }, paging),
    title,
    cards: records.map((record) => ({
      title: record.title,
      to: record.path,
      excerpt: record.fields.excerpt,
      picture: record.fields.picture,
    })),
    paging,
  }
}
`
}

function detailView({ apiKey, pluralLabel, type, variable, listPath }: Names): string {
  return `import type { Picture, RichText, SiteLinkData, View } from '#vetrina/kit/app'
import { graphql, PictureFields, RecordLink } from '#vetrina/kit/cms'
import {
  breadcrumbList,
  describeRecord,
  findRecord,
  PageResolver,
  trailTo,
} from '#vetrina/kit/server'
import type { ViewRequest } from '#vetrina/kit/server'

export interface ${type}DetailView extends View {
  title: string
  trail: SiteLinkData[]
  excerpt: string | null
  picture: Picture | null
  body: RichText | null
}

const DetailFields = graphql(
  \`
    fragment ${type}DetailFields on ${type}Record {
      excerpt
      picture {
        ...PictureFields
      }
      body {
        value
        links {
          ...RecordLink
        }
      }
    }
  \`,
  [PictureFields, RecordLink],
)

export async function ${variable}DetailView(request: ViewRequest): Promise<${type}DetailView> {
  const resolver = new PageResolver()
  const record = await findRecord('${apiKey}', DetailFields, request, resolver)
  const { title, path, fields } = record
  const trail = trailTo({ label: '${pluralLabel}', to: '${listPath}' }, { label: title, to: path })
  const head = describeRecord(record, {
    description: fields.excerpt,
    image: fields.picture,
    jsonLd: [breadcrumbList(trail)],
  })
  return {
    ...head,
    title,
    trail,
    excerpt: fields.excerpt,
    picture: fields.picture,
    body: await resolver.text(fields.body),
  }
}
`
}

function viewRoute(view: string, modelFile: string): string {
  return `import { defineView } from '#vetrina/kit/server'
import { ${view} } from '../../../../${modelFile}'

export default defineView(${view})
`
}

function listPage({ apiKey, type }: Names): string {
  return `<script setup lang="ts">
import type { ${type}ListView } from '../../models/${apiKey}/list-view'

definePageMeta({ view: true })

const view = useView<${type}ListView>()
</script>

<template>
  <div class="pb-section">
    <SiteTitle :title="view.title" />
    <div class="page-width mt-10" data-datocms-noindex>
      <ul class="grid gap-x-4 gap-y-10 md:grid-cols-3">
        <li v-for="card in view.cards" :key="card.to">
          <UiPicture
            v-if="card.picture"
            :picture="card.picture"
            sizes="(min-width: 768px) 33vw, 100vw"
            class="mb-4 aspect-[3/2]"
            cover
          />
          <SiteLink :to="card.to" class="heading-sm hover:underline">{{ card.title }}</SiteLink>
          <p v-if="card.excerpt" class="mt-2 text-muted">{{ card.excerpt }}</p>
        </li>
      </ul>
      <UiPaging :paging="view.paging" />
    </div>
  </div>
</template>
`
}

function detailPage({ apiKey, type }: Names): string {
  return `<script setup lang="ts">
import type { ${type}DetailView } from '../../models/${apiKey}/detail-view'

definePageMeta({ view: true })

const view = useView<${type}DetailView>()
</script>

<template>
  <article class="pb-section">
    <SiteTitle :title="view.title" :trail="view.trail" narrow>
      <p v-if="view.excerpt" class="mt-5 text-lg text-muted">{{ view.excerpt }}</p>
    </SiteTitle>
    <div class="page-width">
      <UiPicture
        v-if="view.picture"
        :picture="view.picture"
        sizes="(min-width: 1024px) 64rem, 100vw"
        class="mx-auto mt-9 aspect-[3/2] max-w-5xl"
        cover
        priority
      />
      <ContentText :text="view.body" class="mx-auto mt-10 max-w-reading" />
    </div>
  </article>
</template>
`
}

/** The files of a new model, by their paths in the site. */
export function modelFiles(apiKey: string): Record<string, string> {
  const names: Names = {
    apiKey,
    label: labelOf(apiKey),
    pluralLabel: labelOf(pluralOf(apiKey)),
    type: pascalCase(apiKey),
    variable: camelCase(apiKey),
    listPath: listPathOf(apiKey),
  }
  const { variable, listPath } = names
  const folder = `models/${apiKey}`
  return {
    [`${folder}/model.ts`]: definition(names),
    [`${folder}/list-view.ts`]: listView(names),
    [`${folder}/detail-view.ts`]: detailView(names),
    [`server/api/views${listPath}/index.get.ts`]: viewRoute(
      `${variable}ListView`,
      `${folder}/list-view`,
    ),
    [`server/api/views${listPath}/[slug].get.ts`]: viewRoute(
      `${variable}DetailView`,
      `${folder}/detail-view`,
    ),
    [`pages${listPath}/index.vue`]: listPage(names),
    [`pages${listPath}/[slug].vue`]: detailPage(names),
  }
}
