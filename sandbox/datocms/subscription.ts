import { createError, defineEventHandler, readRawBody } from 'h3'
import type { EventHandler } from 'h3'
import * as v from 'valibot'
import type { Call, Route, Routes } from './cma/call'
import { ApiError } from './errors'
import type { Project } from './project'

/** Only the number of records is certain of the Free plan, so it has no other limit here. */
const FREE_PLAN = { items: 300 }

const count = v.pipe(v.number(), v.integer(), v.minValue(0))
const CODES = ['items', 'item_types', 'locales', 'sandbox_environments'] as const
const planChoice = v.strictObject({
  plan: v.optional(v.picklist(['free', 'unlimited']), 'unlimited'),
  limits: v.optional(v.record(v.picklist(CODES), count), {}),
  /** Counted as used though they do not exist, to rehearse a project that is nearly full. */
  extraRecords: v.optional(count, 0),
})

type Code = (typeof CODES)[number]
/** How many more of a thing a request would make. */
type Growth = (call: Call) => number

function addedLocales({ data, environment }: Call): number {
  const { locales } = data.attributes
  return Array.isArray(locales) ? locales.length - environment.locales.length : 0
}

const LIMITED_ROUTES: Record<string, { code: Code; growth: Growth }> = {
  'POST /items': { code: 'items', growth: () => 1 },
  'POST /item-types': {
    code: 'item_types',
    growth: ({ data }) => (data.attributes.modular_block ? 0 : 1),
  },
  'PUT /site': { code: 'locales', growth: addedLocales },
  'POST /environments/:id/fork': { code: 'sandbox_environments', growth: () => 1 },
}

/** The project's plan. It has no limits until a control gives it some. */
export class Subscription {
  private limits: Partial<Record<Code, number>> = {}
  private extraRecords = 0

  constructor(private readonly project: Project) {}

  /** The same routes, which refuse what the plan has no room for, and the list of limits. */
  limiting(routes: Routes): Routes {
    const limited: Routes = { 'GET /subscription-limits': () => this.list() }
    for (const [name, route] of Object.entries(routes)) limited[name] = this.guard(name, route)
    return limited
  }

  control(): EventHandler {
    return defineEventHandler(async (event) => {
      const body = await readRawBody(event)
      const result = v.safeParse(v.pipe(v.string(), v.parseJson(), planChoice), body)
      if (!result.success) throw createError({ statusCode: 400, data: v.summarize(result.issues) })

      const { plan, limits, extraRecords } = result.output
      this.limits = plan === 'free' ? { ...FREE_PLAN, ...limits } : limits
      this.extraRecords = extraRecords
      return { limits: this.limits }
    })
  }

  /** Blocks count neither as models nor as records. */
  private usage(code: Code): number {
    const primary = this.project.environment()!
    switch (code) {
      case 'items':
        return primary.items.all().length + this.extraRecords
      case 'item_types':
        return primary.itemTypes.all().filter((type) => !type.attributes.modular_block).length
      case 'locales':
        return primary.locales.length
      case 'sandbox_environments':
        return this.project.environments().length - 1
    }
  }

  private list(): object {
    const data = CODES.map((code) => ({
      type: 'subscription_limit',
      id: code,
      attributes: { code, usage: this.usage(code), limit: this.limits[code] ?? null },
    }))
    return { data }
  }

  private guard(name: string, route: Route): Route {
    const rule = LIMITED_ROUTES[name]
    if (!rule) return route
    return (call) => {
      const limit = this.limits[rule.code]
      const growth = rule.growth(call)
      if (limit === undefined || growth <= 0) return route(call)
      if (this.usage(rule.code) + growth <= limit) return route(call)
      throw new ApiError(422, { code: 'PLAN_UPGRADE_REQUIRED', details: { limit: rule.code } })
    }
  }
}
