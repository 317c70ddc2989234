// Makes text safe for a log or a shell.

import { withUnixEndings } from './lines.js'

/**
 * Makes users' text inert in a terminal and in a workflow's log. The runner obeys `::name::` at the
 * start of a line and `##[name]` anywhere, and takes a lone CR for a line ending.
 */
export function escapeForLog(text: string): string {
  if (!/[^\n -~]|::|##/.test(text)) return text
  return withUnixEndings(text)
    .replace(/[^\P{Cc}\n\t]/gu, '\ufffd')
    .replace(/^([^\S\n]*):(?=:)/gm, '$1: ')
    .replaceAll('##[', '## [')
}

export function forShell(word: string): string {
  return /^[\w./-]+$/.test(word) ? word : `'${word.replaceAll("'", `'\\''`)}'`
}
