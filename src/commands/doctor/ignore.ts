// What the user has asked the doctor to skip.

import { fail, quote } from '../../platform/text/problem.js'
import type { Span } from '../../platform/text/splice.js'
import { escapeRegExp, suggest } from '../../platform/text/suggest.js'
import type { Rule } from './rule.js'
import { RULES } from './rules.js'
import type { ShownImage } from './shown-images.js'

export interface Ignored {
  codes: string[]
  urls: RegExp[]
}

const COMMENT =
  /(?:<!--|\{\/\*)\s*readme-assets ignore\s*(?:-->|\*\/\})|^[ \t]*(?:\.\.|\/\/) readme-assets ignore[ \t]*$/gim
const BLOCK = /\s*(?:[^\r\n]*\S[^\r\n]*(?:\r\n?|\n|$))*/y

/** Each item is a rule's code, with or without `doctor/`, or else a part of a URL with `*` for any text. */
export function parseIgnored(items: readonly string[]): Ignored {
  const known = RULES.map(({ code }): string => code)
  const ignored: Ignored = { codes: [], urls: [] }
  for (const item of items.map((each) => each.trim()).filter(Boolean)) {
    const code = known.find((each) => each === item || each === `doctor/${item}`)
    if (!code && item.startsWith('doctor/')) {
      fail(
        'doctor/unknown-rule',
        `There is no rule ${quote(item)} to ignore. ${suggest(item, known)}`,
      )
    }
    if (code) ignored.codes.push(code)
    else ignored.urls.push(new RegExp(item.split(/\*+/).map(escapeRegExp).join('.*'), 'i'))
  }
  return ignored
}

export function withoutIgnored(rules: readonly Rule[], ignored: Ignored | undefined): Rule[] {
  return rules.filter(({ code }) => !ignored?.codes.includes(code))
}

export function hasIgnoredUrl({ urls, href }: ShownImage, ignored: Ignored | undefined): boolean {
  const all = href ? [...urls, href] : urls
  return ignored?.urls.some((pattern) => all.some((url) => pattern.test(url))) ?? false
}

/** From each comment to the first blank line behind the text that follows it. */
export function ignoredBlocks(text: string): Span[] {
  return Array.from(text.matchAll(COMMENT), ({ 0: comment, index }) => {
    BLOCK.lastIndex = index + comment.length
    return { start: index, end: BLOCK.test(text) ? BLOCK.lastIndex : text.length }
  })
}
