// Writes data as a person would type it into a manifest.
import { Alias, Document, type Node, type Scalar, visit } from 'yaml'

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
      // A piece of a file may refer to an anchor in another piece.
      verifyAliasOrder: false,
      singleQuote: quotes === 'QUOTE_SINGLE' ? true : null,
      collectionStyle: flow ? 'flow' : 'any',
    })
    .trimEnd()
  // Prettier pads braces, and not brackets.
  const written = flow ? text.slice(1, -1).trim() : text
  return flow && Array.isArray(data) ? written.replace(/^\[ (.*) \]$/s, '[$1]') : written
}

/** Data that is written with `&name` before it. */
export function anchored(name: string, data: object): Node {
  return Object.assign(new Document().createNode(data), { anchor: name })
}

/** Data that is written as `*name`. */
export function aliasOf(name: string, data: object): Node {
  return Object.assign(new Alias(name), { toJSON: () => data })
}
