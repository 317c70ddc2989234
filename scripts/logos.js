// Keeps every logo that a release has shipped, in two files that a build only ever adds to.
//
// logo-paths.txt has one SVG path to a line. logo-names.tsv has a row for each: its slug, its title
// in lower case without punctuation, its colour, the path's offset and length, and `current`, or
// `former` once simple-icons has dropped or redrawn it.
import fs from 'node:fs'
import path from 'node:path'

/** Adds the `icons` of simple-icons to the two files in `folder`. */
export function keepLogos(folder, icons) {
  const files = ['logo-names.tsv', 'logo-paths.txt'].map((name) => path.join(folder, name))
  const before = files.map((file) => (fs.existsSync(file) ? fs.readFileSync(file, 'utf8') : ''))
  let [names, paths] = before

  const rows = new Map()
  for (const line of names.split('\n').filter(Boolean)) {
    const [slug, title, hex, offset, length] = line.split('\t')
    const drawing = paths.slice(Number(offset), Number(offset) + Number(length))
    rows.set([slug, title, hex, drawing].join(), [slug, title, hex, offset, length, 'former'])
  }
  for (const { slug, title: typed, hex, path: drawing } of icons) {
    const title = typed.toLowerCase().replace(/[^a-z\d+#]/g, '')
    const key = [slug, title, hex, drawing].join()
    if (!rows.has(key)) {
      rows.set(key, [slug, title, hex, paths.length, drawing.length])
      paths += `${drawing}\n`
    }
    rows.get(key)[5] = 'current'
  }

  fs.mkdirSync(folder, { recursive: true })
  names = [...rows.values()].map((row) => `${row.join('\t')}\n`).join('')
  // Another process may be reading them.
  for (const [at, text] of [names, paths].entries()) {
    if (text !== before[at]) fs.writeFileSync(files[at], text)
  }
}
