// Imports modules of src/ that the library does not offer.
import { randomUUID } from 'node:crypto'
import fs from 'node:fs'
import path from 'node:path'
import { pathToFileURL } from 'node:url'
import { buildSync } from 'esbuild'

const root = path.resolve(import.meta.dirname, '..')

/** All that these modules export. Each is named by its path in src/, without `.ts`. */
export async function importSource(...modules) {
  // Below node_modules, so that it finds the packages.
  const outfile = path.join(root, `node_modules/.cache/readme-assets/source-${randomUUID()}.mjs`)
  buildSync({
    stdin: {
      contents: modules.map((name) => `export * from './${name}.ts'`).join('\n'),
      resolveDir: path.join(root, 'src'),
    },
    bundle: true,
    packages: 'external',
    format: 'esm',
    outfile,
  })
  return import(pathToFileURL(outfile)).finally(() => fs.rmSync(outfile))
}
