// Reads the two files that keep every shipped logo. scripts/logos.js describes their format.
// The bundler takes along a file whose URL is written out where it is read.

import fs from 'node:fs'

export function readLogoNames(): string {
  return fs.readFileSync(new URL('../../../dist/bundle/logo-names.tsv', import.meta.url), 'latin1')
}

/** Reads one logo's SVG path, and not the megabytes around it. */
export function readLogoPath(offset: number, length: number): string {
  const bytes = Buffer.alloc(length)
  const file = fs.openSync(new URL('../../../dist/bundle/logo-paths.txt', import.meta.url), 'r')
  try {
    fs.readSync(file, bytes, 0, length, offset)
  } finally {
    fs.closeSync(file)
  }
  return bytes.toString()
}
