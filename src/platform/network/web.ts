// Downloads from anywhere but GitHub's API. No token is ever sent.

import pLimit from 'p-limit'
import { valueAt } from '../text/data-text.js'
import { bytesIn, DOWNLOAD_SECONDS, DOWNLOAD_SIZE } from '../text/limits.js'
import { memoized } from '../text/memoize.js'
import { messageOf } from '../text/problem.js'
import { RequestFailure } from './failure.js'
import { withRetries } from './retry.js'

const MOST_AT_ONCE = 6

/** A few at a time and within the limits. Each distinct request is made once. */
export class Web {
  readonly #limit = pLimit(MOST_AT_ONCE)
  readonly #bodies = new Map<string, Promise<Uint8Array>>()

  /** Throws a `RequestFailure`. */
  download(url: string): Promise<Uint8Array> {
    return this.#once(['download', url], () => withRetries(() => request(url, true)))
  }

  /** One try, for a caller that reports an outage as such. A link's page may be of any size. */
  probe(url: string, withBody: boolean): Promise<Uint8Array> {
    return this.#once([`probe ${withBody}`, url], () => request(url, withBody))
  }

  #once([kind, url]: [string, string], send: () => Promise<Uint8Array>): Promise<Uint8Array> {
    return memoized(this.#bodies, `${kind} ${url.replace(/#.*/s, '')}`, () => this.#limit(send))
  }
}

async function request(url: string, withBody: boolean): Promise<Uint8Array> {
  const hasProxy = Object.entries(process.env).some(
    ([name, value]) => /^https?_proxy$/i.test(name) && value,
  )
  const send = hasProxy ? (await import('./proxy.js')).fetchByProxy : fetch
  const signal = AbortSignal.timeout(DOWNLOAD_SECONDS * 1000)
  try {
    const response = await send(url, { signal, headers: { 'user-agent': 'readme-assets' } })
    const { status, headers } = response
    if (withBody && response.ok) return await readBody(response)
    await response.body?.cancel()
    if (response.ok) return new Uint8Array()
    throw new RequestFailure(`the server answered ${status}`, {
      status,
      headers: Object.fromEntries(headers),
    })
  } catch (thrown) {
    if (thrown instanceof RequestFailure) throw thrown
    if (signal.aborted) throw pastLimit(`no whole reply came in ${DOWNLOAD_SECONDS} s`)
    const cause = valueAt(thrown, ['cause']) ?? thrown
    const code = valueAt(cause, ['code'])
    throw new RequestFailure(messageOf(cause).trim() || String(code), { code })
  }
}

/** Counts as it reads, since a length header may be absent, wrong or that of compressed bytes. */
async function readBody(response: Response): Promise<Uint8Array> {
  const chunks: Uint8Array[] = []
  let size = 0
  for await (const chunk of response.body ?? []) {
    size += chunk.length
    if (size > bytesIn(DOWNLOAD_SIZE))
      throw pastLimit(`the reply is larger than ${DOWNLOAD_SIZE.megabytes} MB`)
    chunks.push(chunk)
  }
  return Buffer.concat(chunks)
}

function pastLimit(what: string): RequestFailure {
  return new RequestFailure(`${what}, the limit for ${DOWNLOAD_SIZE.subject}`, { code: 'LIMIT' })
}
