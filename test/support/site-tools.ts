// The programs that the sites really run on each markup. Each gives HTML, and fails on a warning.
import { expect } from 'vitest'
import { run } from './process.js'

export async function through(command, args, input) {
  const { code, stdout, stderr } = await run(command, args, { input, env: { LANG: 'C.UTF-8' } })
  expect({ code, stderr }, input).toEqual({ code: 0, stderr: '' })
  return stdout
}

export const TOOLS = {
  md: (text) =>
    through(
      'cmark-gfm',
      [
        '--unsafe',
        ...['table', 'strikethrough', 'autolink', 'footnotes'].flatMap((name) => ['-e', name]),
      ],
      text,
    ),
  // As PyPI runs it: no raw, no included files, and a warning is fatal.
  rst: (text) =>
    through(
      'rst2html5',
      ['--no-raw', '--no-file-insertion', '--halt=warning', '--report=warning'],
      text,
    ),
  adoc: (text) =>
    through('asciidoctor', ['--embedded', '--failure-level=WARN', '--safe-mode=secure', '-'], text),
}
