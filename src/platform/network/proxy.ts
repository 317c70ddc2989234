// Sends a request through the proxy that the runner's variables name, by the toolkit's own rules.
import { HttpClient } from '@actions/http-client'
import { fetch } from 'undici'

export function fetchByProxy(
  url: string,
  init: { signal: AbortSignal; headers: Record<string, string> },
): Promise<Response> {
  const dispatcher = new HttpClient().getAgentDispatcher(url)
  return fetch(url, { ...init, dispatcher }) as Promise<Response>
}
