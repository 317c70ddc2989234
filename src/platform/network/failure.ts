// The one way in which a request fails, whatever it was sent to.

interface FailedReply {
  /** Absent when no reply came. */
  status?: number | undefined
  headers?: Record<string, unknown> | undefined
  /** The system's, such as ENOTFOUND, or our own: LIMIT for a limit, and PRIVATE for a private address. */
  code?: unknown
}

export class RequestFailure extends Error {
  readonly status: number | undefined
  readonly code: unknown
  readonly #headers: Record<string, unknown>

  constructor(message: string, { status, headers = {}, code }: FailedReply = {}) {
    super(message)
    this.status = status
    this.code = code
    this.#headers = headers
  }

  /** The server says that there is nothing at this address. */
  get isGone(): boolean {
    return this.status === 404 || this.status === 410
  }

  /** Whether the same request may succeed later. */
  get isTransient(): boolean {
    return this.transientCause !== undefined
  }

  /** Why the same request may succeed later. Nothing for a failure that will last. */
  get transientCause(): 'outage' | 'rate-limit' | undefined {
    const { status, message } = this
    if (['LIMIT', 'PRIVATE', 'ENOTFOUND'].includes(String(this.code))) return undefined
    if (status === undefined || status >= 500 || status === 408) return 'outage'
    const throttled =
      'retry-after' in this.#headers || this.#headers['x-ratelimit-remaining'] === '0'
    if (status === 429 || (status === 403 && (throttled || THROTTLED.test(message))))
      return 'rate-limit'
    // With no reason given, the reply broke off.
    return message === '' && status !== 404 ? 'outage' : undefined
  }

  /** How long the server asks us to stay away, in seconds. */
  waitAsked(now: number): number {
    const retryAfter = Number(this.#headers['retry-after'])
    if (retryAfter >= 0) return retryAfter
    const untilReset = Number(this.#headers['x-ratelimit-reset']) - now / 1000
    if (this.#headers['x-ratelimit-remaining'] === '0' && !Number.isNaN(untilReset)) {
      return Math.max(0, untilReset)
    }
    // GitHub asks for a minute when it names a rate limit and no time.
    return THROTTLED.test(this.message) ? 60 : 0
  }
}

const THROTTLED = /rate limit|abuse/i
