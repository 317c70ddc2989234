// Downloads from anywhere but GitHub's API. No token is ever sent.

import pLimit from 'p-limit'
import { valueAt } from '../text/data-text.js'
import { bytesIn, DOWNLOAD_SECONDS, DOWNLOAD_SIZE } from '../text/limits.js'
import { memoized } from '../text/memoize.js'
import { messageOf } from '../text/problem.js'
import { RequestFailure } from './failure.js'
import { withRetries } from './retry.js'

const MOST_AT_ONCE = 6
const MOST_REDIRECTS = 20

interface Wanted {
  withBody: boolean
  /** The manifest names the URL, so its own host may be a private one. A page's URL may be anyone's. */
  isNamed: boolean
}

/** A few at a time and within the limits. Each distinct request is made once. */
export class Web {
  readonly #limit = pLimit(MOST_AT_ONCE)
  readonly #bodies = new Map<string, Promise<Uint8Array>>()
  readonly #privateHosts: boolean

  /** With `privateHosts`, any URL and any redirect may lead to a loopback or private address. */
  constructor(privateHosts: boolean) {
    this.#privateHosts = privateHosts
  }

  /** For a URL of the manifest. Throws a `RequestFailure`. */
  download(url: string): Promise<Uint8Array> {
    const wanted = { withBody: true, isNamed: true }
    return this.#once('download', url, () =>
      withRetries(() => request(url, wanted, this.#privateHosts)),
    )
  }

  /** One try, for a caller that reports an outage as such. A link's page may be of any size. */
  probe(url: string, wanted: Wanted): Promise<Uint8Array> {
    return this.#once(JSON.stringify(wanted), url, () => request(url, wanted, this.#privateHosts))
  }

  #once(kind: string, url: string, send: () => Promise<Uint8Array>): Promise<Uint8Array> {
    return memoized(this.#bodies, `${kind} ${url.replace(/#.*/s, '')}`, () => this.#limit(send))
  }
}

// crates.io's pages answer 404 to a client that does not ask for HTML: getzola/zola#384.
const AS_A_BROWSER = 'text/html,*/*;q=0.8'

async function request(
  url: string,
  { withBody, isNamed }: Wanted,
  privateHosts: boolean,
): Promise<Uint8Array> {
  const signal = AbortSignal.timeout(DOWNLOAD_SECONDS * 1000)
  try {
    const first = new URL(url)
    const isTrusted = ({ origin }: URL): boolean =>
      privateHosts || (isNamed && origin === first.origin)
    const response = await follow(first, isTrusted, signal, withBody ? '*/*' : AS_A_BROWSER)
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
    if (cause instanceof RequestFailure) throw cause
    const code = valueAt(cause, ['code'])
    throw new RequestFailure(messageOf(cause).trim() || String(code), { code })
  }
}

/** Takes each redirect by itself, since each may lead to another host. */
async function follow(
  first: URL,
  isTrusted: (url: URL) => boolean,
  signal: AbortSignal,
  accept: string,
): Promise<Response> {
  const hasProxy = Object.entries(process.env).some(
    ([name, value]) => /^https?_proxy$/i.test(name) && value,
  )
  const init = {
    signal,
    redirect: 'manual',
    headers: { 'user-agent': 'readme-assets', accept },
  } as const
  for (
    let url = first, hops = 0;
    hops <= MOST_REDIRECTS && /^https?:$/.test(url.protocol);
    hops++
  ) {
    const response =
      isTrusted(url) && !hasProxy
        ? await fetch(url.href, init)
        : await (await import('./dispatch.js')).dispatch(url, init, isTrusted(url))
    const location =
      response.status >= 300 && response.status < 400 && response.headers.get('location')
    if (!location) return response
    await response.body?.cancel()
    url = new URL(location, url)
  }
  throw new RequestFailure('its redirects lead to no page', { code: 'LIMIT' })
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
