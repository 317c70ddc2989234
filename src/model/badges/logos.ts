// Finds a logo of simple-icons by name.

import type { SimpleIcon } from 'simple-icons'
import icons from 'simple-icons/icons.json' with { type: 'json' }
import { fail, quote } from '../../platform/text/problem.js'
import { nearest } from '../../platform/text/suggest.js'

export interface Logo {
  slug: string
  title: string
  hex: string
}

const LOGOS: readonly Logo[] = icons

// shields.io's own names for a few logos, from its lib/logos.js.
const SHIELDS_ALIASES = ['eclipse', 'gitter-white', 'scrutinizer', 'stackoverflow', 'travis']

export function findLogo(name: string): Logo {
  const logo = logoNamed(name)
  if (logo) return logo
  const known = LOGOS.flatMap(({ slug, title }) => [slug, folded(title)])
  const similar = logoNamed(nearest(name, known) ?? '')?.slug
  const remedy = similar
    ? `Did you mean ${quote(similar)}? Or give`
    : 'Use a name from simple-icons, or give'
  fail('badge/unknown-logo', `Unknown logo ${quote(name)}. ${remedy} the path of an SVG file.`)
}

/** The logo's SVG path. The drawings are 5 MB, so only a run that draws one loads them. */
export async function logoPath(slug: string): Promise<string | undefined> {
  const drawings = (await import('simple-icons')) as unknown as Record<string, SimpleIcon>
  return drawings[`si${slug.charAt(0).toUpperCase()}${slug.slice(1)}`]?.path
}

/**
 * The name under which shields.io shows this logo, which is the same name if that works. Nothing when
 * simple-icons does not have the logo. shields.io takes a slug or a whole title, so not `nodejs`.
 */
export function nameAtShields(name: string): string | undefined {
  if (SHIELDS_ALIASES.includes(name.toLowerCase())) return name
  const slug = logoNamed(name)?.slug
  const lacksPunctuation = /^[a-z\d]+$/i.test(name) && slug?.split('_')[0] !== name.toLowerCase()
  return slug && (lacksPunctuation ? slug : name)
}

/** By slug, or else by title: `nodedotjs`, `Node.js` and `nodejs` are one logo. */
function logoNamed(name: string): Logo | undefined {
  const plain = folded(name)
  if (!plain) return undefined
  return (
    LOGOS.find(({ slug }) => slug === name) ??
    LOGOS.find(({ slug }) => slug === plain) ??
    LOGOS.findLast(({ title }) => folded(title) === plain)
  )
}

function folded(name: string): string {
  return name.toLowerCase().replace(/[^a-z\d+#]/g, '')
}
