// YAML that is broken or too large, with the likely cause.

import { Lexer, type YAMLError } from 'yaml'
import { MAX_YAML_DEPTH, MAX_YAML_NODES } from '../../platform/text/limits.js'
import { type Locator, lineEnd, lineStart } from '../../platform/text/lines.js'
import { error, type Place, type Problem, ProblemError } from '../../platform/text/problem.js'

export const PASTED_BADGE_REMEDY =
  'A manifest takes no Markdown or HTML. Write the badge as `alt`, `src` and `href`, each on its own line.'

/** What is on the broken line tells the cause better than the parser's own words do. */
const REMEDIES: ReadonlyArray<[RegExp, string]> = [
  [/^ *\t/, 'Indent with spaces: YAML does not allow tabs.'],
  [/^```/, 'Remove the Markdown code fence around the YAML.'],
  [/^(?:<{7}|={7}|>{7})/, 'Resolve the merge conflict.'],
  [/!\[.*\][([]|<img\s/, PASTED_BADGE_REMEDY],
  [/[“”‘’]/, 'Curly quotes are not quotes in YAML. Use straight ones.'],
  [/:\s+#\w/, 'YAML reads `#` as a comment. Quote the value.'],
  [/[{[].*\$\{/, 'Inside `{ }` or `[ ]`, put quotes around a value that holds `${…}`.'],
  [/[:-]\s+[@`%*!&[]/, 'Put quotes around a value that starts with a symbol.'],
  [/:\s.*:(?:\s|$)/, 'Put quotes around a value that holds `: `.'],
  [/"[^"]*\\/, 'Use `/` in paths, or single quotes around a backslash.'],
]

const MOST_REPORTED = 20

// Shorter text is parsed quickly, whatever it holds.
const ALWAYS_QUICK = 20_000

export function pastYamlLimit(place: Place): Problem {
  const message = `With its aliases expanded, this YAML passes the limit of ${MAX_YAML_NODES} values or ${MAX_YAML_DEPTH} levels. Use fewer assets and aliases, and no alias inside its own anchor.`
  return error('limit/yaml', message, place)
}

/** Counts with the lexer alone, which builds nothing. The parser would run out of memory first. */
export function checkYamlSize(text: string, locate: Locator): void {
  if (text.length < ALWAYS_QUICK) return
  let [offset, separators, depth] = [0, 0, 0]
  for (const token of new Lexer().lex(text)) {
    if (token === '[' || token === '{') depth++
    else if (token === ']' || token === '}') depth = Math.max(0, depth - 1)
    else if (token.length === 1 && '-?:,'.includes(token)) separators++
    if (depth > MAX_YAML_DEPTH || separators > MAX_YAML_NODES) {
      throw new ProblemError([pastYamlLimit(locate(offset))])
    }
    // The lexer's own signals are control characters that are not in the text.
    if (text.startsWith(token, offset)) offset += token.length
  }
}

/** One problem for each broken line. */
export function syntaxProblems(errors: YAMLError[], text: string, locate: Locator): Problem[] {
  const byLine = new Map<number | undefined, Problem>()
  for (const { code, message, pos } of errors) {
    const place = locate(pos[0])
    if (code === 'RESOURCE_EXHAUSTION') return [pastYamlLimit(place)]
    if (code === 'BAD_DIRECTIVE' || byLine.has(place.line)) continue
    const line = text.slice(lineStart(text, pos[0]), lineEnd(text, pos[0])).slice(0, 500)
    const remedy =
      REMEDIES.find(([pattern]) => pattern.test(line))?.[1] ??
      'Check the indentation, quotes and brackets on this line and the one above.'
    const reason =
      code === 'MULTIPLE_DOCS'
        ? 'a second document starts here. Remove the `---`.'
        : `${message.slice(0, 200)}. ${remedy}`
    byLine.set(place.line, error('manifest/yaml', `Invalid YAML: ${reason}`, place))
    if (byLine.size === MOST_REPORTED) break
  }
  return [...byLine.values()]
}
