// The marks that git leaves where it could not merge.

import { type Span, spansMatching } from '../../platform/text/splice.js'

export function hasMergeConflict(text: string): boolean {
  return (
    text.includes('<<<<<<<') && /^<{7}(?: .*)?\r?$/m.test(text) && /^>{7}(?: .*)?\r?$/m.test(text)
  )
}

/** The lines that git has added to a part of the text. */
export function conflictMarksIn(text: string, span: Span): Span[] {
  return hasMergeConflict(text.slice(span.start, span.end))
    ? spansMatching(text, span, /^(?:(?:<{7}|>{7}|\|{7})(?: .*)?|={7})$/gm)
    : []
}
