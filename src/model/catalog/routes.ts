// Every route of every service, in the order in which they are tried.

import { once } from '../../platform/text/memoize.js'
import { type PresetName, SERVICES } from './catalog.js'
import { type Address, type Forms, type Route, type RouteMatch, routeOf } from './route.js'
import type { Preset, Service } from './service.js'

export interface ServiceRoute {
  service: Service
  route: Route
  /** The preset that writes or recognises it. */
  preset?: PresetName
  /** It is the service's own image, and not that of shields.io or the like. */
  isNative?: boolean
}

export type ServiceMatch = ServiceRoute & RouteMatch

export const badgeRoutes = once(() =>
  SERVICES.flatMap((service) => [
    ...presetsOf(service).flatMap(([name, preset]) => {
      const { shields, native, also = [], alsoNative = [] } = preset
      const hosted = [...(shields && name !== 'static' ? [`/${shields}`] : []), ...also]
      const own = [...(typeof native === 'string' ? [native] : []), ...alsoNative]
      return [...hosted, ...own].map((template) => ({
        service,
        preset: name,
        isNative: own.includes(template),
        route: routeOf(template, formsOf(preset)),
      }))
    }),
    ...routesOf(service, service.badges),
  ]),
)

/** The pages that badges link to. Whatever lies below a preset's page counts as that page. */
export const pageRoutes = once(() =>
  SERVICES.flatMap((service) => [
    ...routesOf(service, service.pages),
    ...presetsOf(service).flatMap(([, preset]) =>
      typeof preset.href === 'string' && preset.href.startsWith('https:')
        ? { service, route: routeOf(preset.href.replace(/\/?(?=\?|$)/, '/**'), formsOf(preset)) }
        : [],
    ),
  ]),
)

export function* matchesOf(routes: ServiceRoute[], address: Address): Generator<ServiceMatch> {
  for (const each of routes) {
    const match = each.route(address)
    if (match) yield { ...each, ...match }
  }
}

function presetsOf({ presets = {} }: Service): Array<[PresetName, Preset]> {
  return Object.entries(presets) as Array<[PresetName, Preset]>
}

function routesOf(service: Service, templates: string[] = []): ServiceRoute[] {
  const forms = { name: service.packageName }
  return templates.map((template) => ({ service, route: routeOf(template, forms) }))
}

function formsOf({ form, periods = {} }: Preset): Forms {
  return { name: form?.pattern, period: Object.values(periods).join('|') }
}
