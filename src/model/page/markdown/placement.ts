// Tells from a zone's markers what may stand between them.

import { type Locator, lineEnd, lineStart } from '../../../platform/text/lines.js'
import { fail, ProblemError } from '../../../platform/text/problem.js'
import type { Placement } from '../markup.js'
import { splitZone } from '../zones.js'
import type { Comment } from './comments.js'

export type MarkdownPlacement = Placement & Form & Neighbours

/** What stands right outside the markers. It decides which white space inside them can be seen. */
interface Neighbours {
  /** What a new line needs in front of it to stay in the same list items and quotes. */
  margin: string
  /** The start marker opens a line, whose rest is then HTML. */
  opensLine: boolean
  afterSpace: boolean
  beforeSpace: boolean
  /** The line under the end marker is neither blank nor HTML. */
  textBelow: boolean
  inSentence: boolean
  /** Where the markers have lines of their own inside a paragraph: what stands before the end one. */
  endIndent: string | undefined
}

type Form =
  /** Between two markers that share a line. `alone` says where that line holds nothing else. */
  | {
      form: 'inline'
      inHtml?: boolean
      alone?: 'top-level' | 'nested'
      parted?: { form: 'block' | 'tight'; prefix: string }
    }
  /** At the start of a paragraph that goes on behind the end marker. `lead` parts it from the start marker. */
  | { form: 'wrapped'; prefix: string; lead: string }
  /** A paragraph of its own, between blank lines. */
  | { form: 'block'; prefix: string }
  /** In a list item, where a blank line would loosen the whole list. */
  | { form: 'tight'; prefix: string }
  /** On the start marker's line, in a `<p>` that a blank line has cut off from its HTML block. */
  | { form: 'attached'; prefix: string }
  /** More lines of the user's own HTML block. `closing` is the lines up to the end marker. */
  | { form: 'html'; prefix: string; closing: string[]; inElement: boolean }

const CONTAINER_PREFIX = /^(?:[ \t>]|(?:[-+*]|\d{1,9}[.)])(?=[ \t])|\[\^[^\]\s]+\]:[ \t]*)*/
const ENDS_ON_ITS_LINE = /^[ \t]*<[!?]/

export function placeZone(
  text: string,
  start: Comment,
  end: Comment,
  locate: Locator,
): MarkdownPlacement {
  if (start.dropped || end.dropped) {
    fail(
      'zone/outside-table',
      'This zone stands behind the last column of its table, where GitHub shows nothing. Move it into a cell.',
    )
  }
  const form = formOf(text, start, end)
  if (!form) throw new ProblemError([splitZone({ start, end }, locate)])
  const after = text.slice(end.end, end.end + 200)
  return {
    isolated: form.form === 'block' && [start, end].every(opensTopLevelBlock),
    margin: continuation(text, start.leaf.start),
    opensLine: start.leaf.type === 'html',
    afterSpace: /^\s?$/.test(text.charAt(start.start - 1)),
    beforeSpace: !/^\S/.test(after),
    textBelow: /^[^\r\n]*(?:\r\n|\n|\r(?!\n))[ \t>]*[^\s<>]/.test(after),
    inSentence: start.leaf.type === 'paragraph',
    endIndent:
      end.leaf.type === 'paragraph' && [start, end].every((each) => hasOwnLine(text, each))
        ? indentation(text, end)
        : undefined,
    ...form,
  }
}

function opensTopLevelBlock({ container, leaf, start }: Comment): boolean {
  return container === '' && leaf.type === 'html' && leaf.start === start
}

/** Nothing, when filling the zone would take apart the blocks around it. */
function formOf(text: string, start: Comment, end: Comment): Form | undefined {
  if (start.container !== end.container || start.span !== end.span) return undefined
  const sameLeaf = start.leaf.start === end.leaf.start
  const sameLine = !/[\r\n]/.test(text.slice(start.end, end.start))

  if (sameLine && (sameLeaf || start.leaf.type === 'expression')) {
    const inHtml = start.leaf.type === 'html'
    if (!standsAlone(text, start, end)) return { form: 'inline', inHtml }
    return {
      form: 'inline',
      inHtml,
      alone: start.container === '' ? 'top-level' : 'nested',
      parted: {
        form: start.inList ? 'tight' : 'block',
        prefix: continuation(text, start.leaf.start),
      },
    }
  }
  if (sameLeaf && isPhrasing(start)) return { form: 'inline' }
  const prefix = continuation(text, start.leaf.start)
  if (!canPart(text, start, end)) {
    const isWrapped =
      start.leaf.type === 'html' &&
      start.leaf.start === start.start &&
      end.leaf.type === 'paragraph'
    // Prettier wants a blank line under a comment, which would loosen a list.
    const lead = start.inList ? `\n${prefix}` : `\n${prefix.trimEnd()}\n${prefix}`
    return isWrapped ? { form: 'wrapped', prefix, lead } : undefined
  }
  if (inHtmlBlock(text, start)) return placeInHtml(text, start, end, prefix)
  if (followsOpenParagraph(text, start)) return { form: 'attached', prefix }
  return { form: start.inList ? 'tight' : 'block', prefix }
}

function isPhrasing({ leaf }: Comment): boolean {
  return leaf.type !== 'html' && leaf.type !== 'expression'
}

function standsAlone(text: string, start: Comment, end: Comment): boolean {
  // In MDX, what is between the markers decides whether their line is a paragraph.
  if (start.leaf.type !== 'html' || start.inElement) return false
  if (!/^[ \t]*(?:[\r\n]|$)/.test(text.slice(end.end, end.end + 200))) return false
  const before = text.slice(lineStart(text, start.start), start.start)
  const ledByMarker = text.slice(start.leaf.start, start.start).trim() === ''
  return (
    ledByMarker &&
    CONTAINER_PREFIX.exec(before)?.[0] === before &&
    !followsOpenParagraph(text, start)
  )
}

/** Whether the markers can have whole lines between them. */
function canPart(text: string, start: Comment, end: Comment): boolean {
  if (start.leaf.type === 'tableCell' || end.leaf.type === 'tableCell') return false
  const eatsUnderline = start.leaf.type === 'heading' && start.leaf.end > lineEnd(text, start.end)
  // Text behind a marker that starts a line is no longer Markdown.
  const spoilsText = isPhrasing(end) && text.slice(end.end, end.leaf.end).trim() !== ''
  return !eatsUnderline && !spoilsText
}

function inHtmlBlock(text: string, { leaf, inElement, end }: Comment): boolean {
  if (leaf.type === 'html') return !ENDS_ON_ITS_LINE.test(text.slice(leaf.start, end))
  return inElement
}

function followsOpenParagraph(text: string, { start }: Comment): boolean {
  return /<p(?:\s[^<>]*)?>\s*$/i.test(text.slice(Math.max(0, start - 200), start))
}

/** What a new line needs in front of it to stay in the same list items and quotes. */
export function continuation(text: string, offset: number): string {
  const line = text.slice(lineStart(text, offset), lineEnd(text, offset))
  return (CONTAINER_PREFIX.exec(line)?.[0] ?? '')
    .replace(/\[\^[^\]\s]+\]:[ \t]*/g, '    ')
    .replace(/[^ \t>]/g, ' ')
}

function indentation(text: string, { start }: Comment): string | undefined {
  const before = text.slice(lineStart(text, start), start)
  return /^[ \t>]*$/.test(before) ? before : undefined
}

function hasOwnLine(text: string, comment: Comment): boolean {
  const rest = text.slice(comment.end, lineEnd(text, comment.end))
  return rest === '' && indentation(text, comment) !== undefined
}

function placeInHtml(text: string, start: Comment, end: Comment, outer: string): Form {
  const last = indentation(text, end)
  // A blank line before the end marker is what ends the user's block, so it has to stay.
  const parted = start.leaf.type === 'html' && start.leaf.start !== end.leaf.start
  return {
    form: 'html',
    prefix: indentation(text, start) ?? `${outer}  `,
    closing: parted ? [outer.trimEnd(), outer] : [last ?? outer],
    inElement: start.inElement,
  }
}
