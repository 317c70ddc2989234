// remark, set up for MDX.

import { remark } from 'remark'
import remarkGfm from 'remark-gfm'
import remarkMdx from 'remark-mdx'
import { imageWriter } from '../markdown/write-image.js'
import type { Parser } from '../markup.js'

const processor = remark().use(remarkGfm).use(remarkMdx).freeze()

export const mdxParser: Parser = {
  parse: (source) => processor.parse(source),
  writeImage: imageWriter('~^{<'),
}
