// remark's tree of the parts of a document that matter. A long document is never parsed whole.

import type { Definition, Root, RootContent } from 'mdast'
import { normalizeIdentifier } from 'micromark-util-normalize-identifier'
import { createLocator } from '../../../platform/text/lines.js'
import { memoized } from '../../../platform/text/memoize.js'
import { locating } from '../../../platform/text/problem.js'
import type { Span } from '../../../platform/text/splice.js'
import { type Chunk, chunksAround } from './chunks.js'
import { type Excerpt, excerptOf, wholeOf } from './excerpts.js'
import { detailsOf, positionOf, spanOf } from './offsets.js'
import { parseMarkdown } from './parser.js'
import { walk } from './walk.js'

interface Options {
  file?: string | undefined
  /** A block whose links cannot be read is refused. A search for markers can do without them. */
  needsLinks?: boolean
}

const LABEL = /\[((?:[^[\]\\]|\\.){1,999})\](:?)/gs

/**
 * The top-level blocks that touch the `wanted` spans, which are in order. Fenced code is left out.
 * Every offset is the document's, an HTML node holds its source as it is written, and a reference has
 * its definition, wherever that stands.
 */
export function parseAround(text: string, wanted: readonly Span[], options: Options = {}): Root {
  const excerpts = chunksOf(text, wanted, options).map((chunk) =>
    placed(text, chunk.start, options, () => excerptOf(text, chunk, wanted)),
  )
  return { type: 'root', children: parseExcerpts(text, excerpts, options) }
}

export function parseExcerpts(
  text: string,
  excerpts: Excerpt[],
  options: Options = {},
): RootContent[] {
  const definitions = definitionsOf(text, new Set(excerpts.flatMap(labelsIn)), options)
  return excerpts.flatMap((excerpt) => {
    // Brackets are a link only if their label is defined, so the excerpt is told which are.
    const known = [...new Set(labelsIn(excerpt))].filter((label) => definitions.has(label))
    const lead =
      known.length > 0 ? `${known.map((label) => `[${label}]: x\n\n`).join('')}---\n` : ''
    const blocks = parseExcerpt(text, excerpt, options, lead)
    for (const [node] of lead ? walk({ type: 'root', children: blocks }) : []) {
      if ('referenceType' in node) detailsOf(node).definition = definitions.get(node.identifier)
    }
    return blocks
  })
}

/** Where each label stands in brackets, unless it is only the text of a link. Code counts too. */
export function referencesIn(text: string): Map<string, number[]> {
  const found = new Map<string, number[]>()
  for (const { 0: whole, 1: label = '', index } of text.matchAll(LABEL)) {
    const isText = /^(?:\(|\[[^\]])/.test(
      text.slice(index + whole.length, index + whole.length + 2),
    )
    if (!isText) memoized(found, identifierOf(label), () => []).push(index)
  }
  return found
}

function chunksOf(text: string, wanted: readonly Span[], options: Options): Chunk[] {
  const parse = (span: Span): Root =>
    placed(text, span.start, options, () => parseMarkdown(text.slice(span.start, span.end)))
  return [...chunksAround(text, wanted, parse)].filter(({ kind }) => kind !== 'code')
}

function parseExcerpt(
  text: string,
  { source, shift }: Excerpt,
  options: Options,
  lead = '',
): RootContent[] {
  const tree = placed(text, shift(0), options, () =>
    parseMarkdown(source, lead, options.needsLinks),
  )
  tree.children = tree.children.filter((node) => spanOf(node).start >= lead.length)
  const moved = ({ start, end }: Span): Span => ({
    start: shift(start - lead.length),
    end: shift(end - lead.length),
  })
  for (const [node] of walk(tree)) {
    const span = moved(spanOf(node))
    node.position = positionOf(span)
    if (node.type === 'html') node.value = text.slice(span.start, span.end)
    const details = node.data && detailsOf(node)
    if (details?.label) details.label = moved(details.label)
    if (details?.url) details.url = moved(details.url)
  }
  return tree.children
}

/** Of two with one label, the first counts. A footnote is listed with no definition. */
function definitionsOf(
  text: string,
  labels: Set<string>,
  options: Options,
): Map<string, Definition | undefined> {
  const candidates = labels.size > 0 && text.includes(']:') ? [...text.matchAll(LABEL)] : []
  const wanted = candidates
    .filter(([, label = '', colon]) => colon && labels.has(identifierOf(label)))
    .map(({ index }) => ({ start: index, end: index }))
  const children = chunksOf(text, wanted, options)
    .filter(({ kind }) => kind === 'mixed')
    .flatMap((chunk) => parseExcerpt(text, wholeOf(text, chunk), { file: options.file }))
  const definitions = new Map<string, Definition | undefined>()
  for (const [node] of walk({ type: 'root', children })) {
    if (node.type === 'footnoteDefinition') definitions.set(`^${node.identifier}`, undefined)
    if (node.type === 'definition') memoized(definitions, node.identifier, () => node)
  }
  return definitions
}

function labelsIn({ source }: Excerpt): string[] {
  return Array.from(source.matchAll(LABEL), ([, label = '']) => identifierOf(label))
}

function identifierOf(label: string): string {
  // A label may go on over a line, behind a quote's `>`.
  return normalizeIdentifier(label.replace(/[\r\n][ \t>]*/g, ' ')).toLowerCase()
}

function placed<Result>(
  text: string,
  offset: number,
  { file }: Options,
  parse: () => Result,
): Result {
  return locating(() => createLocator(text, file)(offset), parse)
}
