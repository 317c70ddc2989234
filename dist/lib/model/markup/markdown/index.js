// Markdown, as GitHub reads it. Its markers are HTML comments.
import { serialize } from '../../../core/html.js';
import { wordsPattern } from '../../../platform/text/suggest.js';
import { suspectedMarkers } from '../marker.js';
import { commentsIn } from './comments.js';
import { piecesAround } from './pieces.js';
import { zonesOf } from './zones.js';
export const markdown = {
    name: 'Markdown',
    files: /\.(?:md|markdown|mdown|mkdn?)$/i,
    isMarkdown: true,
    parser: 'markdown',
    marker: (words) => `<!-- assets ${words} -->`,
    findMarkers(text, parse, file) {
        const { pieces } = piecesAround(text, suspectedMarkers(text, '<!--', '-->'), parse, file);
        return pieces.flatMap(({ tree, shift }) => commentsIn(tree, text, shift));
    },
    // An update of an empty zone lists no image, and is spared loading the code.
    images: async (text, search) => (await import('./images.js')).findImages(text, search),
    removeImage: async (text, image) => (await import('./removal.js')).removeImage(text, image),
    fillingColumns: async (text, images) => (await import('./table-columns.js')).fillingColumns(text, images),
    // In `[label](url)` and `[label][other]`, the label is only text.
    usesOf: (label) => new RegExp(`\\[\\s*${wordsPattern(label)}\\s*\\](?!\\(|\\[[^\\]])`, 'gi'),
    ...zonesOf({ write: serialize, isHtml: true }),
};
