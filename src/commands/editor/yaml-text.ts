// Writes data as a person would type it into a manifest.
import { Document, type Scalar, visit } from 'yaml'

interface YamlStyle {
  /** On one line, between brackets. */
  flow?: boolean | undefined
  quotes?: Scalar.Type | undefined
}

export function yamlText(data: unknown, { flow, quotes }: YamlStyle = {}): string {
  // `compat` quotes what YAML 1.1 would read as something else, such as `no`.
  const options = { aliasDuplicateObjects: false, compat: 'yaml-1.1' }
  const document = new Document(flow ? [data] : data, options)
  visit(document, {
    Scalar(key, node) {
      if (key === 'key' || typeof node.value !== 'string') return
      if (quotes?.startsWith('QUOTE')) node.type = quotes
      else if (/^[“„‘]/.test(node.value)) node.type = 'QUOTE_DOUBLE'
      else if (/^[1-9]\d{0,8}$/.test(node.value)) node.value = Number(node.value)
    },
  })
  const text = document
    .toString({
      lineWidth: 0,
      singleQuote: quotes === 'QUOTE_SINGLE' ? true : null,
      collectionStyle: flow ? 'flow' : 'any',
    })
    .trimEnd()
  // Prettier pads braces, and not brackets.
  const written = flow ? text.slice(1, -1).trim() : text
  return flow && Array.isArray(data) ? written.replace(/^\[ (.*) \]$/s, '[$1]') : written
}
