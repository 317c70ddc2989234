// The values that `--set` or the `values` input brings.

import type { Manifest } from '../../model/manifest/manifest.js'
import { error, fail, type Problem, quote } from '../../platform/text/problem.js'
import { suggest } from '../../platform/text/suggest.js'

/** Reads `NAME=VALUE` lines. */
export function parsePassed(lines: readonly string[]): Map<string, string> {
  const pairs = lines
    .filter((line) => line.trim() !== '')
    .map((line): [string, string] => {
      const cut = line.indexOf('=')
      if (cut < 1) {
        fail('value/invalid', `Cannot read the value ${quote(line)}. Write it as \`NAME=VALUE\`.`)
      }
      return [line.slice(0, cut).trim(), line.slice(cut + 1).trim()]
    })
  return new Map(pairs)
}

export function checkPassed(passed: ReadonlyMap<string, string>, { values }: Manifest): Problem[] {
  const inputs = [...values].filter(([, source]) => source.input).map(([name]) => name)
  return [...passed.keys()]
    .filter((name) => !inputs.includes(name))
    .map((name) =>
      error(
        'value/unknown',
        `The manifest has no value ${quote(name)} with \`input: true\`. ${suggest(name, inputs)}`,
      ),
    )
}
