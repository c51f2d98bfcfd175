import * as v from 'valibot'
import { timestamp } from '../time'

function isJson(text: string): boolean {
  return v.safeParse(v.pipe(v.string(), v.parseJson()), text).success
}

const optionalText = v.nullish(v.string())
const byte = v.pipe(v.number(), v.integer(), v.minValue(0), v.maxValue(255))
const file = v.strictObject({
  upload_id: v.string(),
  alt: v.nullish(v.string(), null),
  title: v.nullish(v.string(), null),
  custom_data: v.optional(v.record(v.string(), v.string()), {}),
  focal_point: v.nullish(v.object({ x: v.number(), y: v.number() }), null),
  poster_time: v.nullish(v.number()),
})

/** By field type, the shape of a value in a request. Blocks are read apart. */
export const VALUE_SCHEMAS: Record<string, v.GenericSchema> = {
  string: v.string(),
  text: v.string(),
  slug: v.string(),
  link: v.string(),
  links: v.array(v.string()),
  boolean: v.boolean(),
  integer: v.pipe(v.number(), v.integer()),
  float: v.number(),
  date: v.pipe(v.string(), v.isoDate()),
  date_time: v.pipe(
    v.string(),
    v.regex(/^\d{4}-\d\d-\d\dT/),
    v.check((time) => !Number.isNaN(Date.parse(time))),
    v.transform((time) => timestamp(time)),
  ),
  json: v.pipe(v.string(), v.check(isJson)),
  color: v.strictObject({ red: byte, green: byte, blue: byte, alpha: byte }),
  lat_lon: v.strictObject({ latitude: v.number(), longitude: v.number() }),
  seo: v.strictObject({
    title: optionalText,
    description: optionalText,
    image: optionalText,
    twitter_card: optionalText,
    no_index: v.nullish(v.boolean()),
  }),
  video: v.strictObject({
    url: v.string(),
    provider: v.picklist(['youtube', 'vimeo', 'facebook']),
    provider_uid: v.string(),
    thumbnail_url: v.string(),
    title: v.string(),
    width: v.number(),
    height: v.number(),
  }),
  file,
  gallery: v.array(file),
  rich_text: v.array(v.unknown()),
  single_block: v.unknown(),
  structured_text: v.strictObject({
    schema: v.literal('dast'),
    document: v.looseObject({ type: v.literal('root'), children: v.array(v.unknown()) }),
  }),
}
