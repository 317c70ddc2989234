import { remark } from 'remark';
import remarkFrontmatter from 'remark-frontmatter';
import remarkGfm from 'remark-gfm';
import remarkMdx from 'remark-mdx';
import { VFileMessage } from 'vfile-message';
import { fail, messageOf } from '../text/problem.js';
import { commentsIn } from './comments.js';
import { markerPair } from './marker.js';
const processor = remark()
    .use(remarkGfm)
    .use(remarkFrontmatter, ['yaml', 'toml'])
    .use(remarkMdx)
    .freeze();
// Docusaurus allows `## Title {#id}`, which is not an expression and would stop the parser.
const HEADING_ID = /\{#[\w-]+\}(?=[ \t]*$)/gm;
export const mdx = {
    dialect: 'mdx',
    comments(text, file) {
        // No marker or near miss lacks these, and a file without one need not even be valid.
        if (!text.includes('/*') && !text.includes('<!--'))
            return [];
        try {
            const tree = processor.parse(text.replace(HEADING_ID, (id) => '_'.repeat(id.length)));
            return commentsIn(tree, text, 0);
        }
        catch (thrown) {
            const { line, column } = thrown instanceof VFileMessage ? thrown : { line: 1, column: 1 };
            const remedy = /<!--\s*assets/i.test(text)
                ? `In MDX the markers are ${markerPair('mdx')}.`
                : 'Mend the syntax.';
            fail('zone/invalid-mdx', `${messageOf(thrown)}. ${remedy}`, { file, line, column });
        }
    },
};
