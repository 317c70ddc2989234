// Markdown, as GitHub reads it. Its markers are HTML comments.

import { serialize } from '../../../core/html.js'
import { MARKUP_FILES } from '../file-names.js'
import { suspectedZones } from '../marker.js'
import type { Markup } from '../markup.js'
import type { Comment } from './comments.js'
import { zonesOf } from './dialect.js'
import { parseAround, referencesIn } from './parse-around.js'
import { parseMarkdown } from './parser.js'
import type { MarkdownPlacement } from './placement.js'
import { readMarkdown } from './read.js'
import { writeMarkdownImage } from './write-image.js'
import { zonesInTree } from './zone-tree.js'

export const markdown: Markup<Comment, MarkdownPlacement> = {
  name: 'Markdown',
  files: MARKUP_FILES.markdown,
  isMarkdown: true,
  marker: (words) => `<!-- assets ${words} -->`,
  findZones: (text, file) =>
    zonesInTree(parseAround(text, suspectedZones(text, '<!--', '-->'), { file }), text),
  read: readMarkdown,
  references: referencesIn,
  ...zonesOf({
    parse: parseMarkdown,
    write: serialize,
    writeImage: writeMarkdownImage,
    isHtml: true,
  }),
}
