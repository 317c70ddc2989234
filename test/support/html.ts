import { HtmlRenderer, Parser } from 'commonmark'
import { fromHtml } from 'hast-util-from-html'
import rehypeStringify from 'rehype-stringify'
import { remark } from 'remark'
import remarkFrontmatter from 'remark-frontmatter'
import remarkGfm from 'remark-gfm'
import remarkRehype from 'remark-rehype'
import { visit } from 'unist-util-visit'

const processor = remark()
  .use(remarkGfm)
  .use(remarkFrontmatter)
  .use(remarkRehype, { allowDangerousHtml: true })
  .use(rehypeStringify, { allowDangerousHtml: true })

/** Markdown to HTML. commonmark 0.30 ends a paragraph at `<source`, as GitHub does. */
export const RENDERERS = {
  remark: (markdown) => String(processor.processSync(markdown)),
  commonmark: (markdown) => new HtmlRenderer().render(new Parser().parse(markdown)),
}

export function dom(html) {
  return fromHtml(html, { fragment: true })
}

export function elements(tree, tagName) {
  const found = []
  visit(tree, 'element', (node) => void (node.tagName === tagName && found.push(node)))
  return found
}

export function textOf(tree) {
  let text = ''
  visit(tree, 'text', (node) => {
    text += node.value
  })
  return text
}
