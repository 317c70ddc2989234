// Tells the prose of a reStructuredText document from its literal blocks, comments and raw HTML.
import { type Line, linesIn } from '../line-markup.js'
import type { Heading } from '../markup.js'

// Their content is not rst.
const VERBATIM =
  /^(?:code|code-block|sourcecode|parsed-literal|math|raw|doctest|testcode|testoutput|graphviz|mermaid)$/i
const DIRECTIVE = /^\.\. +(?:\|[^|]+\| +)?([\w.:+-]+?) ?::(?: +(.*))?$/
const BULLETS = /^(?:\s*(?:[-*+•]|\(?(?:\d+|[a-z#])[.)]) +)*\s*/i

export function indentOf({ text }: Line): number {
  return text.replace(/^ {0,7}\t/, '        ').search(/\S|$/)
}

export function scanRst(text: string): Line[] {
  const lines = linesIn(text)
  let block: { deeperThan: number; context: Line['context'] } | undefined
  let quoted = false

  for (const [index, line] of lines.entries()) {
    if (line.text === '') {
      quoted = false
      continue
    }
    const indent = indentOf(line)
    // A literal block may also be unindented, if each line starts with the same punctuation.
    const awaited =
      block?.context === 'example' &&
      lines[index - 2]?.text.endsWith('::') &&
      !/^\s*\.\. /.test(lines[index - 2]?.text ?? '')
    quoted ||= Boolean(
      awaited &&
        indent === block?.deeperThan &&
        lines[index - 2]?.context === 'prose' &&
        /^\s*\.\./.test(line.text),
    )
    if (quoted || (block && indent > block.deeperThan)) line.context = block?.context ?? 'example'
    else block = blockOpenedBy(line, lines[index + 1])
  }
  return lines
}

function blockOpenedBy(
  line: Line,
  next: Line | undefined,
): { deeperThan: number; context: Line['context'] } | undefined {
  const margin = BULLETS.exec(line.text)?.[0].length ?? 0
  const content = line.text.slice(margin)
  const deeperThan = Math.max(margin, indentOf(line))
  const [, directive, argument] = DIRECTIVE.exec(content) ?? []
  if (directive) {
    const isRawHtml = directive.toLowerCase() === 'raw' && /html/i.test(argument ?? '')
    return VERBATIM.test(directive)
      ? { deeperThan, context: isRawHtml ? 'raw' : 'example' }
      : undefined
  }
  // A bare `..` and a blank line only end what came before.
  const isComment = /^\.\. +[^_[\s]/.test(content) || (content === '..' && Boolean(next?.text))
  const opensLiteral = content.endsWith('::') && !next?.text
  return isComment || opensLiteral ? { deeperThan, context: 'example' } : undefined
}

const ADORNMENT = /^([!-/:-@[-`{-~])\1+$/

/** Each new style of underline, with or without a line above, is the next level. */
export function findHeadings(lines: Line[]): Heading[] {
  const styles: string[] = []
  return lines.flatMap((line, index) => {
    const [above, below] = [lines[index - 1], lines[index + 1]]
    const text = line.text.trim()
    const isUnderlined =
      below && ADORNMENT.test(below.text) && below.text.length >= Math.min(4, text.length)
    if (line.context !== 'prose' || !text || !isUnderlined || ADORNMENT.test(text)) return []
    const hasOverline = above?.text === below.text
    if (!hasOverline && (above?.text || indentOf(line) > 0) && !ADORNMENT.test(above?.text ?? ''))
      return []
    const style = `${below.text[0]}${hasOverline}`
    if (!styles.includes(style)) styles.push(style)
    const span = { start: hasOverline ? above.start : line.start, end: below.end }
    return { ...span, block: span, depth: styles.indexOf(style) + 1, text }
  })
}
