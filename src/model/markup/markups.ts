// Every markup. A new one is a folder beside this file, and a line here.

import { asciidoc } from './asciidoc/index.js'
import { markdown } from './markdown/index.js'
import type { Markup } from './markup.js'
import { mdx } from './mdx/index.js'
import { rst } from './rst/index.js'

const MARKUPS: Markup[] = [markdown, mdx, rst, asciidoc]

/** Of a folder's files, the README. Markdown comes first. */
export function readmeAmong(names: readonly string[]): string | undefined {
  const readmes = names.filter((name) => /^readme\.\w+$/i.test(name)).sort()
  const patterns = [/^README\.md$/, /\.md$/i, ...MARKUPS.map(({ files }) => files)]
  return patterns.flatMap((pattern) => readmes.filter((name) => pattern.test(name)))[0]
}

/** A file of no known kind is read as Markdown. */
export function markupOf(path: string | undefined): Markup {
  return MARKUPS.find(({ files }) => files.test(path ?? '')) ?? markdown
}
