// The one syntax in which the catalogue describes URLs, and the code that matches it.

import { decodeUrlPart } from '../../core/urls.js'
import { once } from '../../platform/text/memoize.js'
import type { Span } from '../../platform/text/splice.js'
import { escapeRegExp } from '../../platform/text/suggest.js'

/**
 * A URL, whose scheme, `www.`, last slash and `.svg` or `.png` do not count. One that starts with `/`
 * is at shields.io, and a bare host stands for all of its subdomains and paths.
 *
 * - `{repo}` is OWNER/NAME, `{url}` that repository's page, and `{branch}` or `{path}` any folders.
 *   Any other `{field}` is one folder, unless it is given a form, as in `{kind:v|l}`.
 * - `[text]` may be left out, `(a|b)` is either, `*` is any text in a folder, and `/**` any folders.
 * - Each parameter must be in the URL, unless its value is `{branch}`.
 */
export type UrlTemplate = string

/** A field's value, and the place in the URL where it stands. */
export interface Field extends Span {
  value: string
}

export interface RouteMatch {
  fields: Partial<Record<string, Field>>
  /** The URL's parameters that the template does not name, as they are typed. */
  rest: string[]
}

/** A URL, cut into what a route matches. */
export interface Address {
  isRemote: boolean
  /** Without its scheme and query. */
  path: Field
  parameters: Field[]
}

export type Route = (address: Address) => RouteMatch | undefined

/** Patterns for some fields, by their names. */
export type Forms = Partial<Record<string, string>>

const FORMS: Forms = { repo: '[\\w.-]+(?:/|%2F)[\\w.-]+?', branch: '.+?', path: '.+?' }
const QUERY_FORMS: Forms = { ...FORMS, name: '.+' }
const SYNTAX = /\{(\w+)(?::([^{}]*))?\}|\/?\*\*|[[\]()|*]|[^{[\]()|*/]+|\//g
const SYMBOLS: Record<string, string> = {
  '[': '(?:',
  ']': ')?',
  '(': '(?:',
  ')': ')',
  '|': '|',
  '*': '[^/]*?',
  '**': '.+?',
  '/**': '(?:/.*)?',
}
// No badge has a longer URL, and the bound keeps matching cheap.
const LONGEST_PATH = 2000

export function withoutScheme(url: string): string {
  return url.replace(/^(?:https?:)?\/\//i, '')
}

export function addressOf(url: string): Address {
  const start = url.length - withoutScheme(url).length
  const [, path = '', query = ''] = /^([^?#]*)(\?[^#]*)?/.exec(url.slice(start)) ?? []
  const end = start + path.length
  const parameters = Array.from(query.matchAll(/(?<=^\?|&)(?:amp;)?([^&]+)/dg), (match) => {
    const [from = 0, to = 0] = match.indices?.[1] ?? []
    return { value: match[1] ?? '', start: end + from, end: end + to }
  })
  const value = path.length > LONGEST_PATH ? '' : path
  return { isRemote: start > 0, path: { value, start, end }, parameters }
}

export function routeOf(template: UrlTemplate, forms: Forms = {}): Route {
  const [path = '', query] = withoutScheme(template.replace('{url}', 'github.com/{repo}')).split(
    '?',
  )
  // A folder of the repository may be named like a host.
  const isRemote = !path.startsWith('../')
  // Most routes are ruled out by a word, and their patterns are then never built.
  const word = /[\w.-]{3,}/.exec(path.replace(/\[.*?\]|\(.*?\)|\{.*?\}|^www\.|\.svg$/g, ' '))?.[0]
  const pattern = once(() => pathPattern(path, { ...FORMS, ...forms }))
  const wanted = once(() => query?.split('&').map(parameterPattern) ?? [])

  return (address) => {
    if (address.isRemote !== isRemote) return undefined
    if (word && !address.path.value.toLowerCase().includes(word.toLowerCase())) return undefined
    const fields = fieldsIn(address.path, pattern())
    const rest = new Set(address.parameters)
    for (const { pattern, isOptional } of fields ? wanted() : []) {
      const parameter = address.parameters.find(({ value }) => pattern.test(value))
      if (!parameter && !isOptional) return undefined
      if (parameter && rest.delete(parameter))
        Object.assign(fields ?? {}, fieldsIn(parameter, pattern))
    }
    return fields && { fields, rest: Array.from(rest, ({ value }) => value) }
  }
}

function pathPattern(path: string, forms: Forms): RegExp {
  const whole = (path.includes('/') ? path : `[*.]${path}/**`)
    .replace(/^\//, '[img.|raster.]shields.io/')
    .replace(/^badgen/, '[flat.]badgen')
    .replace(/^www\.|\.svg$|\/$/g, '')
  return new RegExp(
    `^(?:www\\.)?${patternOf(whole, forms, escapeRegExp)}(?:\\.svg|\\.png)?/?$`,
    'id',
  )
}

function parameterPattern(pair: string): { pattern: RegExp; isOptional: boolean } {
  const inAnySpelling = (text: string): string =>
    escapeRegExp(text).replaceAll(':', '(?::|%3A)').replaceAll('/', '(?:/|%2F)')
  const isOptional = pair.endsWith('={branch}')
  const source = patternOf(decodeUrlPart(pair).replace(/=$/, '[=]'), QUERY_FORMS, inAnySpelling)
  return { pattern: new RegExp(`^${source}${isOptional ? '?' : ''}$`, 'id'), isOptional }
}

function patternOf(template: string, forms: Forms, literally: (text: string) => string): string {
  return template.replace(SYNTAX, (token, field?: string, form?: string) => {
    if (!field) return SYMBOLS[token] ?? literally(token)
    return `(?<${field}>${form ? patternOf(form, forms, literally) : (forms[field] ?? '[^/]+?')})`
  })
}

function fieldsIn({ value, start }: Field, pattern: RegExp): RouteMatch['fields'] | undefined {
  const match = pattern.exec(value)
  const found = Object.entries(match?.indices?.groups ?? {}).flatMap(([name, span]) =>
    span
      ? [
          [
            name,
            {
              value: decodeUrlPart(value.slice(...span)),
              start: start + span[0],
              end: start + span[1],
            },
          ],
        ]
      : [],
  )
  return match ? Object.fromEntries(found) : undefined
}
