import type { Block } from './tokens.js'

/** Where the top of the page ends: at the first second-level heading, unless that is the title. */
export function headerEnd(blocks: Block[], text: string): number {
  const headings = blocks.filter(({ type }) => type === 'heading')
  const isSecondLevel = ({ start, end }: Block): boolean =>
    /^##(?!#)|^[^#][\s\S]*-\s*$/.test(text.slice(start, end))
  const hasHtmlTitle = /<h1[\s>]/i.test(text.slice(0, headings[0]?.start))
  return headings.slice(hasHtmlTitle ? 0 : 1).find(isSecondLevel)?.start ?? text.length
}
