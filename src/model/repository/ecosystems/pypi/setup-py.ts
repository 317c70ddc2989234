// What a setup.py passes to `setup(…)`. It is Python, so only literals count.

import { escapeRegExp } from '../../../../platform/text/suggest.js'

export interface Argument {
  /** Absent when only running the file can tell. */
  value: string | undefined
  /** The name of the constant that it is passed in. */
  constant?: string
}

/** A literal, or a constant that is set once. Nothing when the call has no such keyword. */
export function setupArgument(text: string, keyword: string): Argument | undefined {
  const call = [...text.matchAll(/(?<!def )\bsetup\s*\(/g)].at(-1)
  const tokens = new RegExp(
    `#.*|\\b${keyword} *= *(?:("[^"\\n]*"|'[^'\\n]*'|\\w+) *(?=[,)\\n]))?|"""[\\s\\S]*?"""|"[^"\\n]*"|'[^'\\n]*'|[()[\\]{}]`,
    'g',
  )
  let depth = 0
  for (const [token, typed] of call ? text.slice(call.index).matchAll(tokens) : []) {
    if (token.startsWith(keyword) && depth === 1) return argumentOf(typed, text)
    if ('([{'.includes(token)) depth++
    else if (')]}'.includes(token) && --depth === 0) break
  }
  return undefined
}

function argumentOf(typed: string | undefined, text: string): Argument {
  if (typed === undefined) return { value: undefined }
  if (/^["']/.test(typed)) return { value: typed.slice(1, -1) }
  const assignments =
    text.match(new RegExp(`^\\s*${escapeRegExp(typed)} *\\+?=(?!=).*[^,\\n]$`, 'gm')) ?? []
  const [only = '', another] = assignments
  const value = another ? undefined : new RegExp(assignment(typed), 'm').exec(only)?.[1]
  return { value, constant: typed }
}

/** A pattern for a string that a module assigns at its top level. */
export function assignment(name: string): string {
  return `^(?:\\w+ *= *)*${escapeRegExp(name)}(?: *: *[\\w.\\[\\]]+)? *= *(?:\\w+ *= *)*["']([^"']+)["'] *(?:#.*)?$`
}
