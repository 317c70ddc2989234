// A whole document's syntax tree, as GitHub reads it.
import { remark } from 'remark';
import remarkFrontmatter from 'remark-frontmatter';
import remarkGfm from 'remark-gfm';
import { frontMatterLength } from './chunks.js';
import { recordParts } from './offsets.js';
import { forRemark } from './pieces.js';
const plain = remark().data('fromMarkdownExtensions', [recordParts]).use(remarkGfm).freeze();
const withFrontMatter = plain().use(remarkFrontmatter, ['yaml', 'toml']).freeze();
/** The whole document, as GitHub reads it. */
export function parseGfm(text) {
    // After a first `---` that nothing closes, remark-frontmatter would see no list or quote at all.
    return (frontMatterLength(text) > 0 ? withFrontMatter : plain).parse(forRemark(text));
}
