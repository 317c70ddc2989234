// MDX: Markdown whose comments are expressions, and whose tags are JSX.
import { VFileMessage } from 'vfile-message';
import { serialize } from '../../../core/html.js';
import { fail, messageOf } from '../../../platform/text/problem.js';
import { frontMatterLength } from '../markdown/chunks.js';
import { commentsIn } from '../markdown/comments.js';
import { markdown } from '../markdown/index.js';
import { forRemark } from '../markdown/pieces.js';
import { zonesOf } from '../markdown/zones.js';
import { suspectedMarkers } from '../marker.js';
import { markerPair } from '../markup.js';
const JSX_TAGS = {
    write: (element) => serialize(element).replaceAll('" srcset="', '" srcSet="'),
    // JSX drops white space between tags.
    space: "{' '}",
    isHtml: false,
};
// Docusaurus allows `## Title {#id}`, which is not an expression and would stop the parser.
const HEADING_ID = /\{#[\w-]+\}(?=[ \t]*$)/gm;
export const mdx = {
    // Its images are read and removed as in Markdown, so a file with a syntax error still has them.
    ...markdown,
    name: 'MDX',
    files: /\.mdx$/i,
    parser: 'mdx',
    marker: (words) => `{/* assets ${words} */}`,
    findMarkers(text, parse, file) {
        // A file with no marker need not even be valid.
        const inHtml = suspectedMarkers(text, '<!--', '-->').length > 0;
        if (!inHtml && suspectedMarkers(text, '/*', '*/').length === 0)
            return [];
        try {
            const matter = frontMatterLength(text);
            const body = forRemark(text)
                .slice(matter)
                .replace(HEADING_ID, (id) => '_'.repeat(id.length));
            return commentsIn(parse(text.slice(0, matter).replace(/[^\r\n]/g, ' ') + body), text);
        }
        catch (thrown) {
            const { line, column } = thrown instanceof VFileMessage ? thrown : { line: 1, column: 1 };
            const remedy = inHtml ? `In MDX the markers are ${markerPair(mdx)}.` : 'Fix the syntax.';
            fail('zone/invalid-mdx', `${messageOf(thrown)}. ${remedy}`, { file, line, column });
        }
    },
    ...zonesOf(JSX_TAGS),
};
