// Makes text safe for a log or a shell.

import { withUnixEndings } from './lines.js'
import { maskSecrets } from './secrets.js'

/**
 * Makes users' text inert in a terminal and in a workflow's log, and masks its secrets. The runner obeys `::name::` at the
 * start of a line and `##[name]` anywhere, and takes a lone CR for a line ending.
 */
export function escapeForLog(typed: string): string {
  const text = maskSecrets(typed)
  if (!/[^\n -~]|::|##/.test(text)) return text
  return withUnixEndings(text)
    .replace(/[^\P{Cc}\n\t]/gu, '\ufffd')
    .replace(/^([^\S\n]*):(?=:)/gm, '$1: ')
    .replaceAll('##[', '## [')
}

export function forShell(word: string): string {
  return /^[\w./-]+$/.test(word) ? word : `'${word.replaceAll("'", `'\\''`)}'`
}
