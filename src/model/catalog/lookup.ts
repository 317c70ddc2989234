// What the catalogue can tell from a badge's URL. Each takes the URL without its scheme.

import { quote } from '../../platform/text/problem.js'
import { SERVICES } from './catalog.js'
import type { Successor } from './service.js'

const HOSTS = SERVICES.flatMap(({ hosts = [] }) => hosts)

export function isBadgeHost(host: string): boolean {
  return /badge|shields/.test(host) || HOSTS.some((name) => `.${host}.`.includes(`.${name}.`))
}

export function repositoryNamed(bare: string): string | undefined {
  const groups = SERVICES.flatMap(({ repositoryUrls = [] }) => repositoryUrls)
    .map((pattern) => new RegExp(`^(?:www\\.)?${pattern}`, 'i').exec(bare)?.groups)
    .find(Boolean)
  return groups && `${groups.owner}/${groups.name}`
}

export interface Retirement {
  subject: string
  remedy: string
  successor: Successor | undefined
}

export function retirement(bare: string): Retirement | undefined {
  for (const { pattern, subject, remedy, successor: successorOf } of SERVICES.flatMap(
    ({ retired = [] }) => retired,
  )) {
    const match = new RegExp(pattern, 'i').exec(bare)
    if (!match) continue
    const successor = successorOf?.(match.slice(1))
    return {
      subject,
      successor,
      remedy:
        remedy ??
        (successor && 'src' in successor
          ? `Use ${quote(successor.src)}, or remove it.`
          : 'Remove it.'),
    }
  }
  return undefined
}

export function withoutScheme(url: string): string {
  return url.replace(/^(?:https?:)?\/\//i, '')
}
