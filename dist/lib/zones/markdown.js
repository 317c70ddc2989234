import { remark } from 'remark';
import remarkFrontmatter from 'remark-frontmatter';
import remarkGfm from 'remark-gfm';
import { commentsIn } from './comments.js';
const processor = remark().use(remarkGfm).use(remarkFrontmatter, ['yaml', 'toml']).freeze();
export const markdown = {
    dialect: 'markdown',
    comments: (text) => commentsIn(processor.parse(text), text, 0),
};
