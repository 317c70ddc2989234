// Reads what stands in a zone as badges and line breaks.

import type { DocumentImage } from '../../model/markup/document-image.js'
import type { Markup } from '../../model/markup/markup.js'
import { hasMergeConflict } from '../../model/markup/merge-conflict.js'
import { bareContent, imagesInZone, withDefinitions } from '../../model/page/zone-images.js'
import { quote } from '../../platform/text/problem.js'
import { type Span, splice } from '../../platform/text/splice.js'
import { type Imported, toAsset } from '../editor/to-asset.js'

export interface ZoneContent {
  items: Array<Imported | 'break'>
  /** How the row is aligned, if it says. */
  align: string | undefined
  /** What it holds that no manifest can, and what to do about it. */
  obstacle: string | undefined
}

/** What we put between and around badges ourselves, in any markup. */
const LAYOUT = /<\/?(?:p|span|br)\b[^<>]*>|\{["'] ["']\}|^\[\.text-\w+\]|[\\+](?=\r?$)|\s/gim
const OWN_COMMENT = /<!--(?! markdownlint-).*?-->/s
const NEW_ROW = /<br\b|(?:\\| \+| {2})\r?\n|\n\s*\n/i

export async function readZone(document: string, zone: Span, markup: Markup): Promise<ZoneContent> {
  const content = document.slice(zone.start, zone.end)
  const align = /<p [^<>]*align=["']?(\w+)|^\[\.text-(\w+)/m.exec(content)?.slice(1).join('')
  if (hasMergeConflict(content))
    return { items: [], align, obstacle: 'It holds a merge conflict. Resolve that first.' }

  const { text, images } = await imagesOf(document, zone, markup)
  const shown = images
    .flatMap((image) => (image.substitution?.uses ?? [image]).map((span) => ({ ...span, image })))
    .sort((a, b) => a.start - b.start)
  const items: ZoneContent['items'] = []
  let obstacle: string | undefined
  for (const [index, { start, image }] of shown.entries()) {
    const gap = text.slice(shown[index - 1]?.end ?? start, start)
    // rst shows image directives side by side, whatever stands between them.
    if (NEW_ROW.test(gap) && !text.startsWith('..', start)) items.push('break')
    const asset = image.sharesLink ? 'its link holds more than the image' : toAsset(image)
    if (typeof asset !== 'string') items.push(asset)
    else
      obstacle ??= `It holds ${quote(image.src.value)}, and ${asset}. Move that image out of the zone, or edit its entry.`
  }

  const spans = new Map([...images, ...shown].map((span) => [span.start, { ...span, text: ' ' }]))
  const rest = splice(
    text,
    [...spans.values()].sort((a, b) => a.start - b.start),
  )
  const words = OWN_COMMENT.exec(content)?.[0] ?? rest.replace(LAYOUT, ' ').trim()
  if (words)
    obstacle ??= `It holds ${quote(words)}, which is not a badge. Move that outside the markers.`
  return { items, align, obstacle }
}

/** The zone's images, and the text that their spans refer to. */
async function imagesOf(
  document: string,
  { start, end }: Span,
  markup: Markup,
): Promise<{ text: string; images: DocumentImage[] }> {
  if (markup.isMarkdown) {
    const text = bareContent(document.slice(start, end))
    return { text, images: await imagesInZone(withDefinitions(text, document), markup) }
  }
  // Attributes and link targets may be defined anywhere, so the whole document is read.
  const isInside = (span: Span): boolean => span.start >= start && span.end <= end
  const images = (await markup.images(document)).filter(isInside).map((image) => ({
    ...image,
    substitution: image.substitution && {
      ...image.substitution,
      uses: image.substitution.uses.filter(isInside),
    },
  }))
  return { text: ' '.repeat(start) + document.slice(start, end), images }
}
