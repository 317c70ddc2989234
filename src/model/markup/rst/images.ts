// Finds the `image` directives of a reStructuredText document.

import { memoized } from '../../../platform/text/memoize.js'
import type { Span } from '../../../platform/text/splice.js'
import { type DocumentImage, type ImagePart, spanOfGroup } from '../document-image.js'
import type { Line } from '../line-markup.js'
import { indentOf } from './scan.js'

const IMAGE = /^(\s*(?:- )?)\.\. +(?:\|([^|]+)\| +)?image ?:: *(.*)/di
const OPTION = /^\s*(?::([\w-]+):(?: +|$))?(.*)/d
const LINK_TARGET = /^\s*\.\. +_(?:`([^`]+)`|([^:`]+)): +(\S.*)/d
const SUBSTITUTION = /\|([^|\s][^|]*)\|(_?)/g
const KNOWN_OPTIONS = ['', 'alt', 'target', 'width', 'height']

export function findRstImages(lines: Line[]): DocumentImage[] {
  const prose = lines.filter(({ context }) => context === 'prose')
  const targets = linkTargets(prose)
  const uses = substitutionUses(prose)

  return lines.flatMap((line, index) => {
    const match = line.context === 'prose' && IMAGE.exec(line.text)
    if (!match) return []
    const [, margin = '', name] = match
    const { fields, end } = fieldsOf(lines, index, match)
    const shownAt = uses.get(name?.toLowerCase() ?? '') ?? []
    const target = fields.get('target')
    // A target that ends in `_` names a link that is defined elsewhere, and so does `|name|_`.
    const reference =
      /^`?(.*?[^\\`])`?_$/.exec(target?.value ?? '')?.[1] ??
      (!target && shownAt.some(({ isLink }) => isLink) ? name : undefined)
    const label = reference && labelOf(reference)
    return {
      start: line.start + margin.length,
      end,
      src: asUrl(fields.get('') as ImagePart),
      alt: fields.get('alt') ?? (name === undefined ? undefined : { value: name, span: undefined }),
      href: label ? targets.get(label) : target && asUrl(target),
      width: fields.get('width')?.value,
      height: fields.get('height')?.value,
      sources: [],
      extras: [...fields.keys()].filter((key) => !KNOWN_OPTIONS.includes(key)),
      references: label ? [label] : [],
      substitution: name === undefined ? undefined : { name, uses: shownAt },
    }
  })
}

/** A directive's argument, under '', and its options. Each may go on over several lines. */
function fieldsOf(
  lines: Line[],
  index: number,
  directive: RegExpMatchArray,
): { fields: Map<string, ImagePart>; end: number } {
  const fields = new Map<string, ImagePart>()
  const extend = (key: string, match: RegExpMatchArray, group: number, line: Line): void => {
    const [earlier, span] = [fields.get(key), spanOfGroup(match, group, line.start) as Span]
    const value = `${earlier?.value ?? ''} ${match[group]}`.trim()
    fields.set(key, {
      value,
      span: { ...span, start: (earlier?.value && earlier.span?.start) || span.start },
    })
  }
  let [key, last] = ['', lines[index] as Line]
  extend(key, directive, 3, last)
  const margin = directive[1]?.length ?? 0
  for (
    let at = index + 1, next = lines[at];
    next?.text && indentOf(next) > margin;
    next = lines[++at]
  ) {
    const option = OPTION.exec(next.text) as RegExpMatchArray
    key = option[1] ?? key
    last = next
    extend(key, option, 2, last)
  }
  return { fields, end: last.end }
}

/** docutils drops white space and backslashes from a URL. */
function asUrl({ value, span }: ImagePart): ImagePart {
  return { value: value.replace(/\s+/g, '').replace(/\\(.)/g, '$1'), span }
}

function labelOf(name: string): string {
  return name.replace(/\s+/g, ' ').toLowerCase()
}

/** The URL of each `.. _label: URL`. */
function linkTargets(prose: Line[]): Map<string, ImagePart> {
  const targets = new Map<string, ImagePart>()
  for (const line of prose) {
    const match = LINK_TARGET.exec(line.text)
    if (!match) continue
    const [, quoted, bare = '', value = ''] = match
    const label = labelOf(quoted ?? bare)
    const url = asUrl({ value, span: spanOfGroup(match, 3, line.start) })
    targets.set(label, { ...url, definition: { start: line.start, end: line.end, label } })
  }
  return targets
}

/** Where each `|name|` is shown. docutils takes a name in any letter case. */
function substitutionUses(prose: Line[]): Map<string, Array<Span & { isLink: boolean }>> {
  const uses = new Map<string, Array<Span & { isLink: boolean }>>()
  for (const line of prose.filter(({ text }) => !/^\s*\.\. +\|/.test(text))) {
    for (const { 0: whole, 1: name = '', 2: link, index } of line.text.matchAll(SUBSTITUTION)) {
      const start = line.start + index
      const use = { start, end: start + whole.length, isLink: link === '_' }
      memoized(uses, name.toLowerCase(), () => []).push(use)
    }
  }
  return uses
}
