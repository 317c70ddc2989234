// remark, set up so that no piece of a document takes it quadratic time.

import type { Root } from 'mdast'
import { gfmFromMarkdown } from 'mdast-util-gfm'
import { gfm } from 'micromark-extension-gfm'
import { remark } from 'remark'
import { MAX_BLOCK } from '../../../platform/text/limits.js'
import { once } from '../../../platform/text/memoize.js'
import { fail } from '../../../platform/text/problem.js'
import { recordParts } from './offsets.js'

const parser = (...disabled: string[]) =>
  remark()
    .data('micromarkExtensions', [gfm(), { disable: { null: disabled } }])
    // GFM's one transform links URLs in text that is already parsed, which is slow and moves
    // nothing.
    .data('fromMarkdownExtensions', [
      ...gfmFromMarkdown().map((extension) => ({ ...extension, transforms: [] })),
      recordParts,
    ])
    .freeze()

// Emphasis decides nothing about a comment, link or image, and can take quadratic time. So can
// links, which in a block with hundreds of unpaired brackets are left out too.
const usual = parser('attention', 'strikethrough')
const withoutLinks = once(() => parser('attention', 'strikethrough', ...LINK_CONSTRUCTS))
const LINK_CONSTRUCTS = [
  'labelStartLink',
  'labelStartImage',
  'labelEnd',
  'gfmFootnoteCall',
  'gfmPotentialFootnoteCall',
]

const TOO_DEEP = new RegExp(
  `(?:^|[\\r\\n])(?:[ \\t]*(?:>|(?:[-+*]|\\d{1,9}[.)]|\\[\\^\\S{1,99}?\\]:)[ \\t])){${MAX_BLOCK.levels + 1}}`,
)

/**
 * Throws a `ProblemError` with no place for a piece that is past the limits. `lead` stands before the
 * piece, and does not count.
 */
export function parseMarkdown(source: string, lead = '', needsLinks = false): Root {
  checkBlockSize(source)
  const hasLinks = canReadLinks(source)
  if (!hasLinks && needsLinks) {
    fail(
      'limit/block',
      `This block passes the limit of ${MAX_BLOCK.brackets} square brackets, or of ${MAX_BLOCK.unpaired} that have no partner, so its images cannot be read. Split it with blank lines.`,
    )
  }
  return (hasLinks ? usual : withoutLinks()).parse(lead + withoutEndlessOpeners(forRemark(source)))
}

/** remark skips a leading byte-order mark and counts from behind it. By now one can only be content. */
export function forRemark(source: string): string {
  return source.replace(/^\ufeff/, '\u200b')
}

function checkBlockSize(source: string): void {
  const { levels, lines, characters } = MAX_BLOCK
  if (
    source.length > characters ||
    source.split(/\r\n?|\n/, lines + 1).length > lines ||
    TOO_DEEP.test(source)
  ) {
    fail(
      'limit/block',
      `This block passes the limit of 1 MB, ${lines} lines or ${levels} levels for one that holds a marker or an image. Split it with blank lines, and put any markers on lines of their own, at the top level.`,
    )
  }
}

function canReadLinks(source: string): boolean {
  const brackets = source.match(/[[\]]/g) ?? []
  let [depth, deepest, strays] = [0, 0, 0]
  for (const bracket of brackets) {
    if (bracket === '[') deepest = Math.max(deepest, ++depth)
    else if (depth > 0) depth--
    else strays++
  }
  return brackets.length <= MAX_BLOCK.brackets && deepest + strays <= MAX_BLOCK.unpaired
}

const OPENERS: ReadonlyArray<[opener: RegExp, closer: string]> = [
  [/<(?=!--)/g, '-->'],
  [/<(?=\?)/g, '?>'],
  [/<(?=!\[CDATA\[)/g, ']]>'],
  [/<(?=![a-z])/gi, '>'],
]

/** remark reads to the end once for each opener that never closes. A crowd of them is just text. */
function withoutEndlessOpeners(source: string): string {
  // GitHub's parser takes no run of more than 80 backticks for a code span.
  const runs = source.split(/(`{81,})/)
  const tamed =
    runs.length > 100
      ? runs.map((run, index) => (index % 2 ? 'x'.repeat(run.length) : run)).join('')
      : source
  return OPENERS.reduce((result, [opener, closer]) => {
    const from = result.lastIndexOf(closer) + 1
    const parts = result.slice(from).split(opener)
    return parts.length > 100 ? result.slice(0, from) + parts.join('x') : result
  }, tamed)
}
