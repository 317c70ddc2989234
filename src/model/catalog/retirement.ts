// Looks a URL up among the services and routes that are retired.

import { encodeComponent } from '../../core/urls.js'
import { once } from '../../platform/text/memoize.js'
import { quoteUrl } from '../../platform/text/problem.js'
import { RETIRED, type Retired } from './retired.js'
import { type Address, type RouteMatch, routeOf } from './route.js'
import { SHIELDS_URL } from './service.js'

export interface Retirement extends Omit<Retired, 'badges' | 'pages' | 'except'> {
  /** The URL that takes its place, and for a badge the page of that one. */
  successor: string | undefined
  successorPage: string | undefined
}

type Kind = 'badges' | 'pages'

const routesOf = (kind: Kind) =>
  RETIRED.flatMap(({ badges = [], pages = [], except = [], ...retired }) =>
    (kind === 'badges' ? badges : pages).map((each) => {
      const [from, to, page] = typeof each === 'string' ? [each] : each
      return {
        retired,
        route: routeOf(from),
        except: except.map((each) => routeOf(each)),
        to,
        page,
      }
    }),
  )

const ROUTES = { badges: once(() => routesOf('badges')), pages: once(() => routesOf('pages')) }

export function retirementOf(url: string, address: Address, kind: Kind): Retirement | undefined {
  for (const { retired, route, except, to, page } of ROUTES[kind]()) {
    const match = route(address)
    if (!match || except.some((live) => live(address))) continue
    const successor = to && fill(to, match, url)
    return {
      ...retired,
      successor: successor && kind === 'badges' ? withRestOf(url, match, successor) : successor,
      successorPage: page && fill(page, match, url),
    }
  }
  return undefined
}

function fill(template: string, { fields }: RouteMatch, url: string): string {
  const queryAt = template.indexOf('?')
  const filled = template.replace(/\{(\w+)\}/g, (_, name: string, at: number) => {
    const { value = '', start = 0, end = 0 } = fields[name] ?? {}
    return queryAt >= 0 && at > queryAt ? encodeComponent(value) : url.slice(start, end)
  })
  return filled.startsWith('/') ? SHIELDS_URL + filled : `https://${filled}`
}

/** The successor, with the old badge's other parameters and its fragment. */
function withRestOf(url: string, { rest }: RouteMatch, successor: string): string {
  const query = rest.length > 0 ? (successor.includes('?') ? '&' : '?') + rest.join('&') : ''
  return successor + query + (/#.*/s.exec(url)?.[0] ?? '')
}

/** The source is quoted, so that a pull request which repeats this does not notify that thread. */
export function describeRetirement({ subject, since, source }: Retirement, host: string): string {
  const page = `https://github.com/${source.replace('#', '/issues/').replace('@', '/commit/')}`
  return `${subject} is retired: it was gone from ${host} by ${since}, as ${quoteUrl(page)} shows.`
}
