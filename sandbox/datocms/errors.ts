import { randomBytes } from 'node:crypto'

export interface Problem {
  code: string
  details?: Record<string, unknown>
}

/** A refusal in the form that both of DatoCMS's APIs use. */
export class ApiError extends Error {
  readonly problems: Problem[]

  constructor(
    readonly status: number,
    ...problems: (Problem | string)[]
  ) {
    super('DatoCMS refused the request')
    this.problems = problems.map((problem) =>
      typeof problem === 'string' ? { code: problem } : problem,
    )
  }

  get body(): object {
    return {
      data: this.problems.map(({ code, details = {} }) => ({
        id: randomBytes(3).toString('hex'),
        type: 'api_error',
        attributes: {
          code,
          details,
          doc_url: `https://www.datocms.com/docs/content-management-api/errors#${code}`,
          transient: this.isTransient,
        },
      })),
    }
  }

  /** The official client retries a transient error. An error in the request has no such flag. */
  private get isTransient(): boolean | undefined {
    if (this.status === 501) return false
    if (this.status === 429 || this.status >= 500) return true
    return undefined
  }
}

export function fieldProblem(field: string, code: string, more: object = {}): Problem {
  return { code: 'INVALID_FIELD', details: { field, code, ...more } }
}

export function invalidField(field: string, code: string, more?: object): ApiError {
  return new ApiError(422, fieldProblem(field, code, more))
}

export function invalidFormat(message: string): ApiError {
  return new ApiError(422, { code: 'INVALID_FORMAT', details: { messages: [message] } })
}

export function invalidParams(message: string): ApiError {
  return new ApiError(422, { code: 'INVALID_PARAMS', details: { message } })
}

export function notImplemented(what: string): ApiError {
  return new ApiError(501, {
    code: 'SANDBOX_NOT_IMPLEMENTED',
    details: { message: `The sandbox does not implement ${what}.` },
  })
}

export function orNotFound<T>(value: T | undefined): T {
  if (value === undefined) throw new ApiError(404, 'NOT_FOUND')
  return value
}
