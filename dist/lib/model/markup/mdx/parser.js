// remark, set up for MDX.
import { remark } from 'remark';
import remarkGfm from 'remark-gfm';
import remarkMdx from 'remark-mdx';
import { imageWriter } from '../markdown/write-image.js';
const processor = remark().use(remarkGfm).use(remarkMdx).freeze();
export const mdxParser = {
    parse: (source) => processor.parse(source),
    writeImage: imageWriter('~^{<'),
};
