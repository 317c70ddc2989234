// Finds the `image` directives of a reStructuredText document.

import { memoized } from '../../../platform/text/memoize.js'
import type { Span } from '../../../platform/text/splice.js'
import { type Block, type DocumentImage, type ImagePart, spanOfGroup } from '../document-image.js'
import { blocksOf, type Line } from '../line-markup.js'
import { indentOf } from './scan.js'

const IMAGE = /^(\s*(?:- )?)\.\. +(?:\|([^|]+)\| +)?image ?:: *(.*)/di
const OPTION = /^\s*(?::([\w-]+):(?: +|$))?(.*)/d
const LINK_TARGET = /^\s*\.\. +_(?:`([^`]+)`|([^:`]+)): +(\S.*)/d
const SUBSTITUTION = /\|([^|\s][^|]*)\|(_?)/g
const KNOWN_OPTIONS = ['', 'alt', 'target', 'width', 'height']

export function findRstImages(lines: Line[]): DocumentImage[] {
  const prose = lines.filter(({ context }) => context === 'prose')
  const targets = linkTargets(prose)
  const uses = substitutionUses(lines)
  let row: Block | undefined

  return lines.flatMap((line, index) => {
    const match = line.context === 'prose' && IMAGE.exec(line.text)
    if (!match) {
      if (line.text && line.start > (row?.end ?? 0)) row = undefined
      return []
    }
    const [, margin = '', name] = match
    const { fields, last } = fieldsOf(lines, index, match)
    const { end } = last
    const shownAt = uses.get(labelOf(name ?? '')) ?? []
    const target = fields.get('target')
    // A target that ends in `_` names a link that is defined elsewhere, and so does `|name|_`.
    const reference =
      /^`?(.*?[^\\`])`?_$/.exec(target?.value ?? '')?.[1] ??
      (!target && shownAt.some(({ isLink }) => isLink) ? name : undefined)
    const label = reference && labelOf(reference)
    // Directives stand side by side, whatever white space parts them.
    const start = line.start + margin.length
    const own: Block = { start, end, type: 'paragraph', inList: margin.includes('-') }
    row = name === undefined && !own.inList ? Object.assign(row ?? own, { end }) : undefined
    const newLine = `\n${' '.repeat(last === line ? margin.length + 3 : indentOf(lines[index + 1] as Line))}`
    return {
      start,
      end,
      src: asUrl(fields.get('') as ImagePart),
      alt: fields.get('alt') ?? (name === undefined ? undefined : { value: name, span: undefined }),
      href: label
        ? (targets.get(label) ?? { value: '', span: undefined, attributes: { [label]: '' } })
        : target && asUrl(target),
      width: fields.get('width')?.value,
      height: fields.get('height')?.value,
      sources: [],
      extras: [...fields.keys()].filter((key) => !KNOWN_OPTIONS.includes(key)),
      block: shownAt[0]?.block ?? row ?? own,
      altSlot: fields.has('alt') ? undefined : { at: end, before: `${newLine}:alt: `, after: '' },
      substitution: name === undefined ? undefined : { name, uses: shownAt },
    }
  })
}

/** A directive's argument, under '', and its options. Each may go on over several lines. */
function fieldsOf(
  lines: Line[],
  index: number,
  directive: RegExpMatchArray,
): { fields: Map<string, ImagePart>; last: Line } {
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
  return { fields, last }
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

type Use = Span & { isLink: boolean; block: Block }

/** Where each `|name|` is shown. docutils takes a name in any letter case. */
function substitutionUses(lines: Line[]): Map<string, Use[]> {
  const uses = new Map<string, Use[]>()
  const blocks = blocksOf(lines)
  for (const [number, line] of lines.entries()) {
    if (line.context !== 'prose' || /^\s*\.\. +\|/.test(line.text)) continue
    for (const { 0: whole, 1: name = '', 2: link, index } of line.text.matchAll(SUBSTITUTION)) {
      const start = line.start + index
      const use = {
        start,
        end: start + whole.length,
        isLink: link === '_',
        block: blocks[number] as Block,
      }
      memoized(uses, labelOf(name), () => []).push(use)
    }
  }
  return uses
}

/** Where each link's name is used: as `name_`, or in backticks, bars or angle brackets. */
export function referencesIn(text: string): Map<string, number[]> {
  const found = new Map<string, number[]>()
  for (const match of text.matchAll(
    /`([^`]+)`_|\|([^|]+)\|_|<([^<>]+)_>|(?<![\w.+:-])([\w.+:-]+?)_(?!\w)/g,
  )) {
    const name = match.slice(1).find(Boolean) ?? ''
    for (const label of new Set([name, /<([^<>]+)_>$/.exec(name)?.[1] ?? name])) {
      memoized(found, labelOf(label), () => []).push(match.index)
    }
  }
  return found
}
