// Finds a logo by name, among all that a release has shipped.

import { memoized } from '../../platform/text/memoize.js'
import { fail, quote } from '../../platform/text/problem.js'
import { nearest } from '../../platform/text/suggest.js'
import { readLogoNames, readLogoPath } from './logo-files.js'

export interface Logo {
  slug: string
  hex: string
  path: string
}

let names: string | undefined
const drawings = new Map<string, Logo[]>()

function index(): string {
  names ??= `\n${readLogoNames()}`
  return names
}

/** By slug, or else by title: `nodedotjs`, `Node.js` and `nodejs` are one logo. Oldest first. */
function rowsOf(name: string): string[][] {
  const folded = name.toLowerCase().replace(/[^a-z\d+#]/g, '')
  for (const [column, text] of [
    [0, name],
    [0, folded],
    [1, folded],
  ] as const) {
    const rows = rowsWith(`${column === 0 ? '\n' : '\t'}${text}\t`).filter(
      (row) => row[column] === text,
    )
    if (text && rows.length > 0) return rows
  }
  return []
}

function rowsWith(text: string): string[][] {
  const all = index()
  const rows: string[][] = []
  for (let at = all.indexOf(text); at >= 0; at = all.indexOf(text, at + 1)) {
    rows.push(all.slice(all.lastIndexOf('\n', at) + 1, all.indexOf('\n', at + 1)).split('\t'))
  }
  return rows
}

function readLogo([slug = '', , hex = '', offset, length]: string[]): Logo {
  return { slug, hex, path: readLogoPath(Number(offset), Number(length)) }
}

/** Each drawing of the logo that has been shipped, newest first. */
export function findLogo(name: string): [Logo, ...Logo[]] {
  const [newest, ...older] = memoized(drawings, name, () => rowsOf(name).reverse().map(readLogo))
  if (newest) return [newest, ...older]
  const known = index().match(/(?<=^|^\w+\t)[^\t\n]+/gm) ?? []
  const similar = rowsOf(nearest(name, known) ?? '').at(-1)?.[0]
  const remedy = similar
    ? `Did you mean ${quote(similar)}? Or give`
    : 'Use a name from simple-icons, or give'
  fail('badge/unknown-logo', `Unknown logo ${quote(name)}. ${remedy} the path of an SVG file.`)
}

// shields.io's own names for a few logos, from its lib/logos.js.
const SHIELDS_ALIASES = ['eclipse', 'gitter-white', 'scrutinizer', 'stackoverflow', 'travis']

/**
 * The name under which shields.io shows this logo, which is the same name if that works. Nothing when
 * simple-icons no longer has the logo. shields.io takes a slug or a whole title, so not `nodejs`.
 */
export function nameAtShields(name: string): string | undefined {
  if (SHIELDS_ALIASES.includes(name.toLowerCase())) return name
  const [slug] = rowsOf(name).find((row) => row.at(-1) === 'current') ?? []
  const lacksPunctuation = /^[a-z\d]+$/i.test(name) && slug?.split('_')[0] !== name.toLowerCase()
  return slug && (lacksPunctuation ? slug : name)
}
