// What the catalogue can tell from a badge's URL.

import { SERVICES } from './catalog.js'
import type { CiService } from './service.js'

const HOSTS = SERVICES.flatMap(({ hosts = [] }) => hosts)
const CI_SERVICES = SERVICES.flatMap(({ ci }) => ci ?? [])

export function isBadgeHost(host: string): boolean {
  return /badge|shields/.test(host) || HOSTS.some((name) => `.${host}.`.includes(`.${name}.`))
}

/** The CI service whose badge, or one of whose pages, this is. */
export function ciServiceOf(url: string, kind: 'badges' | 'pages'): CiService | undefined {
  const bare = withoutScheme(url)
  return CI_SERVICES.find((ci) => new RegExp(`^(?:www\\.)?(?:${ci[kind]})`, 'i').test(bare))
}

export function withoutScheme(url: string): string {
  return url.replace(/^(?:https?:)?\/\//i, '')
}
