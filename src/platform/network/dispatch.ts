// Sends a request through the runner's proxy if there is one, and keeps it off private addresses.

import type { LookupAddress, LookupOptions } from 'node:dns'
import dns from 'node:dns/promises'
import { HttpClient } from '@actions/http-client'
import ipaddr from 'ipaddr.js'
import { Agent, fetch, type RequestInit } from 'undici'
import { RequestFailure } from './failure.js'

// It checks the very addresses that it connects to, so a name cannot change them after a check.
const publicOnly = new Agent({
  connect: {
    lookup(host, options, done) {
      publicAddresses(host, options).then(
        (all) =>
          options.all ? done(null, all) : done(null, all[0]?.address ?? '', all[0]?.family),
        (thrown) => done(thrown, ''),
      )
    },
  },
})

export async function dispatch(
  url: URL,
  init: RequestInit,
  mayBePrivate: boolean,
): Promise<Response> {
  const proxy = new HttpClient().getAgentDispatcher(url.href)
  const host = url.hostname.replace(/^\[|\]$/g, '')
  // An address needs no lookup, and a proxy makes its own. It may know a name that we do not.
  if (!mayBePrivate && (proxy || ipaddr.isValid(host))) {
    await publicAddresses(host).catch((thrown: unknown) => {
      if (thrown instanceof RequestFailure) throw thrown
    })
  }
  const dispatcher = proxy ?? (mayBePrivate ? undefined : publicOnly)
  return fetch(url, { ...init, dispatcher }) as Promise<Response>
}

async function publicAddresses(
  host: string,
  options: LookupOptions = {},
): Promise<LookupAddress[]> {
  const all = await dns.lookup(host, { ...options, all: true })
  if (all.every(({ address }) => ipaddr.process(address).range() === 'unicast')) return all
  throw new RequestFailure(
    'it leads to a private address, which is requested only with `--private-hosts` or the input `private-hosts`',
    { code: 'PRIVATE' },
  )
}
