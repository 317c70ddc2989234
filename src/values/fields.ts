import { parse as parseToml } from 'smol-toml'
import { readYaml } from '../manifest/yaml.js'
import { scalarText, valueAt } from '../text/data-text.js'
import { messageOf, ProblemError, quote } from '../text/problem.js'
import { giveUp } from './failure.js'

export type DataFormat = 'json' | 'yaml' | 'toml'

const PARSERS: Record<DataFormat, (text: string) => unknown> = {
  json: (text) => JSON.parse(text),
  toml: (text) => parseToml(text, { integersAsBigInt: 'asNeeded' }),
  yaml(text) {
    const { data, problems } = readYaml(text)
    if (problems.length > 0) throw new ProblemError(problems)
    return data
  },
}

/** YAML is the fallback because it reads JSON too, and names such as CITATION.cff. */
export function formatOf(file: string): DataFormat {
  if (/\.toml$/i.test(file)) return 'toml'
  return /\.json$/i.test(file) ? 'json' : 'yaml'
}

export function parseData(text: string, format: DataFormat): unknown {
  try {
    return PARSERS[format](text)
  } catch (thrown) {
    if (thrown instanceof ProblemError) throw thrown
    giveUp(`it is not ${format.toUpperCase()} (${quote(messageOf(thrown))})`)
  }
}

/** Reads a path such as `a.b[0]` or `a["b.c"]`. */
export function fieldAt(data: unknown, path: string): string {
  const steps = path.replace(/^\$(?=[.[]|$)/, '').matchAll(/\["([^"]*)"\]|\['([^']*)'\]|[^.[\]]+/g)
  const keys = Array.from(steps, ([bare, double, single]) => double ?? single ?? bare)
  const value = valueAt(data, keys) ?? valueAt(data, [path])
  if (value instanceof Date) return value.toISOString()
  const problem =
    value === undefined || value === null
      ? 'it has nothing'
      : 'it has a list or a mapping, not text,'
  return scalarText(value) ?? giveUp(`${problem} at ${quote(path)}`)
}
