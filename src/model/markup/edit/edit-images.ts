// Changes or removes images where they stand, and proves that the other images are as they were.

import { decodeUrlPart } from '../../../core/urls.js'
import { tryOrUndefined } from '../../../platform/text/problem.js'
import { type Edit, type Span, splice } from '../../../platform/text/splice.js'
import {
  type Definition,
  type DocumentImage,
  type ImagePart,
  isShared,
  partsOf,
  spansOf,
} from '../document-image.js'
import type { Markup } from '../markup.js'
import { lineCuts, wholeLines } from './cuts.js'
import type { Removal } from './removal.js'
import { spellAlt, spellUrl } from './spelling.js'

export interface ImageEdit {
  image: DocumentImage
  /** The new value of each part that changes. */
  change: ReadonlyMap<ImagePart, string> | 'remove'
}

export interface Source {
  text: string
  markup: Markup
}

/**
 * The edits of the text, in order, and those of `wanted` that they carry out. One that touches an
 * earlier one is left for another call. One that cannot be made safely is left out.
 */
export async function editImages<Wanted extends ImageEdit>(
  source: Source,
  asked: readonly Wanted[],
): Promise<{ edits: Edit[]; made: Wanted[] }> {
  const removed = asked.filter(({ change }) => change === 'remove').map(({ image }) => image)
  const staying = new Set(await source.markup.fillingColumns?.(source.text, removed))
  const wanted = asked.filter(({ image }) => !staying.has(image))
  const together = await attempt(source, wanted)
  if (together) return together
  for (const each of wanted.length > 1 ? wanted : []) {
    const alone = await attempt(source, [each])
    if (alone?.made.length) return alone
  }
  return { edits: [], made: [] }
}

async function attempt<Wanted extends ImageEdit>(
  source: Source,
  wanted: readonly Wanted[],
): Promise<{ edits: Edit[]; made: Wanted[] } | undefined> {
  const { text } = source
  const all: Removal = { edits: [], lines: [] }
  const made: Wanted[] = []
  for (const each of wanted) {
    const own = await editsFor(source, each)
    const fresh = own?.edits.filter((edit) => !all.edits.some((other) => isSame(edit, other)))
    if (!own || !fresh || clashes([...fresh, ...own.lines], [...all.edits, ...all.lines])) continue
    all.edits.push(...fresh)
    all.lines.push(...own.lines)
    made.push(each)
  }
  const lines = [...all.lines, ...freedDefinitions(source, made)]
  const edits = [...all.edits, ...lineCuts(text, lines)].sort((a, b) => a.start - b.start)
  const overlaps = edits.some((edit, index) => edit.start < (edits[index - 1]?.end ?? 0))
  return !overlaps && (await showsAsMeant(source, edits, made)) ? { edits, made } : undefined
}

async function editsFor(
  { text, markup }: Source,
  { image, change }: ImageEdit,
): Promise<Removal | undefined> {
  if (change === 'remove') return markup.removeImage(text, image)
  const edits: Edit[] = []
  for (const [part, value] of change) {
    const typed = part.span ? text.slice(part.span.start, part.span.end) : ''
    const spelled = (part === image.alt ? spellAlt : spellUrl)(value, part, typed)
    if (!part.span || spelled === undefined) return undefined
    edits.push({ ...part.span, text: spelled })
  }
  return { edits, lines: [] }
}

/** The lines of the definitions that only the removed images used. */
function freedDefinitions(source: Source, made: readonly ImageEdit[]): Span[] {
  const removed = made.filter(({ change }) => change === 'remove').map(({ image }) => image)
  const gone = removed.flatMap(spansOf)
  return removed
    .flatMap((image) =>
      partsOf(image).filter((part) => !isShared(source.text, source.markup.usesOf, part, gone)),
    )
    .flatMap(({ definition }): Definition[] => (definition ? [definition] : []))
    .map((definition) => wholeLines(source.text, definition))
}

/** Reads the new text again, since an edit can change how the text around it is parsed. */
async function showsAsMeant(
  { text, markup }: Source,
  edits: Edit[],
  made: readonly ImageEdit[],
): Promise<boolean> {
  const changes = new Map(made.map((each) => [each.image.start, each]))
  const meant = (await markup.images(text)).flatMap((found) => {
    const { image = found, change } = changes.get(found.start) ?? {}
    return change === 'remove' ? [] : [describe(image, change)]
  })
  const shown = await tryOrUndefined(() => markup.images(splice(text, edits)))
  return shown?.map((image) => describe(image)).join('\n') === meant.join('\n')
}

function describe(image: DocumentImage, change?: ReadonlyMap<ImagePart, string>): string {
  return JSON.stringify(
    partsOf(image).map((part) => decodeUrlPart(change?.get(part) ?? part.value)),
  )
}

function isSame(a: Edit, b: Edit): boolean {
  return a.start === b.start && a.end === b.end && a.text === b.text && a.text !== ''
}

/** Two cuts that only touch can still leave a separator between them. */
function clashes(own: readonly Span[], others: readonly Span[]): boolean {
  return own.some((a) => others.some((b) => a.start <= b.end && b.start <= a.end))
}
