// AsciiDoc. A zone holds one paragraph of inline `image:` macros.

import { encodeComponent, isPathRelative } from '../../../core/urls.js'
import { joinPath, relativePath } from '../../../platform/text/paths.js'
import { fail } from '../../../platform/text/problem.js'
import { usesDefinitions } from '../document-image.js'
import { MARKUP_FILES } from '../file-names.js'
import { holdsOnly, type Line, lineMarkup, markerOn, showsRows } from '../line-markup.js'
import { type Content, type Marker, type PlainImage, rowsIn } from '../markup.js'
import { findAsciidocImages, referencesIn } from './images.js'
import { findHeadings, scanAsciidoc } from './scan.js'

interface AsciidocMarker extends Marker {
  /** In the document's header, with more of the header under it. A blank line would end that. */
  splitsHeader: boolean
  /** The folder that Asciidoctor puts in front of an image's path. */
  imagesDir: string
}

// Asciidoctor formats a line before it reads the macros in it, so whatever could start formatting,
// a replacement or another macro is written as a character reference.
const MARKUP =
  /[[\]{}"'`^~\\|<>\u2028\u2029]|[^ -\uffff]|(?<![a-z\d])[*_#+]|([*_#+$;(-])(?=\1)|\.(?=\.\.)|\((?=(?:C|R|TM)\))|&(?=#?\w+;)|(?<!^https?|^mailto):(?![ \d])|(?<=\S)(?<!\/)@/gi

export const asciidoc = lineMarkup<AsciidocMarker, string>({
  name: 'AsciiDoc',
  files: MARKUP_FILES.asciidoc,
  rawBlock: 'a passthrough block',
  marker: (words) => `// assets ${words}`,
  scan: scanAsciidoc,
  findMarkers,
  layout: /^\[\.text-\w+\]$| \+$/gm,
  findImages: findAsciidocImages,
  findHeadings,
  references: referencesIn,
  place(start, end) {
    if (start.splitsHeader && end.splitsHeader) {
      fail(
        'zone/split',
        'This zone stands inside the document’s header. Move it below the first blank line.',
      )
    }
    return start.imagesDir
  },
  layOut(content, imagesDir) {
    const rows = rowsIn(content).map((row) =>
      row.map((image) => macroOf(image, imagesDir)).join('\n'),
    )
    const role = content.align ? `[.text-${content.align}]\n` : ''
    return rows.length > 0 ? `\n\n${role}${rows.join(' +\n')}\n\n` : '\n'
  },
  alsoShows,
})

/** People order and quote a macro's attributes in their own way, and put several macros on a line. */
function alsoShows(text: string, content: Content, imagesDir: string): boolean {
  const found = findAsciidocImages(scanAsciidoc(text))
  const gaps = found.slice(1).map(({ start }, index) => text.slice(found[index]?.end, start))
  const isPlain =
    !found.some(usesDefinitions) &&
    found.every(
      ({ start, src, extras }) =>
        extras.length === 0 &&
        /^image:(?!:)/.test(text.slice(start, start + 7)) &&
        !(imagesDir && isPathRelative(src.value)),
    )
  const isOneRow = gaps.every((gap) => /^(?: +| *\r?\n)$/.test(gap))
  const isParagraph = /^[ \t]*\r?\n\s*\nimage:/.test(text) && /\n\s*\n$/.test(text)
  const isAlone = isParagraph && !content.align && holdsOnly(text, found)
  return isPlain && isOneRow && isAlone && showsRows([found], rowsIn(content))
}

function findMarkers(lines: Line[]): AsciidocMarker[] {
  const title = lines.findIndex(({ text }) => !/^(?:\/\/|:|$)/.test(text))
  const hasTitle = /^= /.test(lines[title]?.text ?? '')
  const headerEnd = hasTitle
    ? lines.findIndex(({ text }, index) => index > title && text === '')
    : 0
  let imagesDir = ''
  return lines.flatMap((line, index) => {
    if (line.context === 'prose')
      imagesDir = /^:imagesdir:\s*(.*)/.exec(line.text)?.[1] ?? imagesDir
    const marker = markerOn(line, /^()\/\/(?!\/)(.*)/)
    // A row above the title would make that an ordinary heading.
    const isAbove = hasTitle && index < title
    const splitsHeader = isAbove || (index < headerEnd && lines[index + 1]?.text !== '')
    return marker ? { ...marker, splitsHeader, imagesDir } : []
  })
}

function macroOf({ src, alt, href, title, width, height }: PlainImage, imagesDir: string): string {
  const inFolder =
    imagesDir && isPathRelative(src) && isPathRelative(imagesDir) && !imagesDir.includes('{')
  const target = inFolder ? relativePath(joinPath(imagesDir), joinPath(src)) : src
  const named = Object.entries({ link: href?.replaceAll(' ', '%20'), title, width, height })
  const attributes = named.flatMap(([key, value]) =>
    value ? `${key}=${attribute(String(value))}` : [],
  )
  return `image:${asText(target.replace(/\s/g, encodeComponent))}[${[attribute(alt), ...attributes].join(',')}]`
}

function attribute(value: string): string {
  return /[,=]|^\s|\s$|^$/.test(value) ? `"${asText(value)}"` : asText(value)
}

function asText(value: string): string {
  return value.replace(
    MARKUP,
    (character) => `&#${String(character.charCodeAt(0)).padStart(2, '0')};`,
  )
}
