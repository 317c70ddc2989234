import type { Root } from 'mdast'
import { remark } from 'remark'
import remarkFrontmatter from 'remark-frontmatter'
import remarkGfm from 'remark-gfm'

const processor = remark().use(remarkGfm).use(remarkFrontmatter, ['yaml', 'toml']).freeze()

/** The whole document, as GitHub reads it. */
export function parseGfm(text: string): Root {
  return processor.parse(text)
}
