// Edits an AsciiDoc document outside its zones.

import type { DocumentImage } from '../document-image.js'
import { lineEditor } from '../edit/line-editor.js'
import { type Removal, removalOf, type Wrapper } from '../edit/removal.js'
import type { Page } from '../page.js'

const WRAPPERS: Wrapper[] = [
  // With nothing in its brackets, a conditional on one line would open a block.
  [/ifn?def::[^\s[]+\[$/, /^\]/],
  [/ifn?def::[^\s[]+\[\]$/, /^endif::[^\s[]*\[\]/],
  [/\+{4,}$/, /^\+{4,}/],
  // A role would pass to the next block.
  [/(?<=^|[\r\n])\[[^[\]\r\n]*\]$/, /^(?=[ \t]*(?:\r\n?|\n|$))/],
]

// An item of any list. The next one joins it, whatever blank lines part them.
const ITEM =
  /^\s*(?:[-*.•]+ |\w{1,4}[.)] |<\d+> |(?!ifn?def::|endif::|image::).*\S(?::{2,4}|;;)(?: |$))/m
// A line that is read the same at the start of a paragraph as inside one.
const PLAIN_START = /^(?:image:(?!:)|link:|https?:|\{|ifn?def::|endif::|\p{Lu}\p{Ll}+ )/u

export const asciidocEditor = lineEditor({
  removeImage,
  mayMeet({ cut, above, below, isApartAbove, isApartBelow }) {
    // A block's title would be left with no block.
    if (isApartBelow && /(?:^|\n)\.[^\s.].*$/.test(above)) return false
    if (ITEM.test(cut) || /^[|<]/.test(cut.trimStart())) return !/^\+/.test(below)
    if (!isApartBelow)
      return (
        !isApartAbove ||
        cut.startsWith(':') ||
        (PLAIN_START.test(below) && !ITEM.test(below.split('\n')[0] ?? ''))
      )
    const joinsList =
      ITEM.test(above) &&
      (ITEM.test(below.split('\n')[0] ?? '') || /^(?:[\s+[.]|ifn?def::)/.test(below))
    // With nothing above it, a heading becomes the document's title.
    const opensHeader = !/^(?!\/\/|:)./m.test(above) && below.startsWith('= ')
    return !joinsList && !opensHeader && !/(?:^|\n| )\+$/.test(above)
  },
  unseen: /^(?:\/\/|:[\w-]+!?:).*/gm,
  isInline: ({ text }, { start }) => /^image:(?!:)/.test(text.slice(start, start + 7)),
})

function removeImage({ text, title }: Page, image: DocumentImage): Removal | undefined {
  // Under the title, a line is read by its place: as the author, and then as the revision.
  const isInHeader = title && image.start > title.end && image.start < title.block.end
  const before = text.slice(Math.max(image.block.start, image.start - 1000), image.start)
  // What touches it could be a link that we did not read. A `+` that comes to end a line is a break.
  const isAttached = /[^\s[(|>\]]$|\+ +$/.test(before) || /(?:^|\s)(?!ifn?def::)\S+\[$/.test(before)
  const isInCode = (before.match(/`/g)?.length ?? 0) % 2 === 1
  const leavesBreak = text.slice(image.end, image.block.end).trim() === '+'
  if (isInHeader || isAttached || isInCode || leavesBreak) return undefined
  const isCell = /^\|===/m.test(text) && /\|\s*$/.test(text.slice(0, image.start).slice(-200))
  return removalOf(text, image, { isCell, wrappers: WRAPPERS })
}
