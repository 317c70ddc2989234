// Writes the files that follow from others: schema.json from the manifest's schema in dist/, and
// the docs' tables from action.yml. With --check it writes nothing, and fails if one is stale.
import fs from 'node:fs'
import path from 'node:path'
import { parse } from 'yaml'
import * as z from 'zod/mini'
import { annotations } from '../dist/lib/manifest/fields.js'
import { manifestSchema } from '../dist/lib/manifest/schema.js'

process.chdir(path.resolve(import.meta.dirname, '..'))
const read = (file) => (fs.existsSync(file) ? fs.readFileSync(file, 'utf8') : '')

function jsonSchema() {
  const schema = z.toJSONSchema(manifestSchema, { target: 'draft-7', metadata: annotations })
  schema.anyOf.find(({ type }) => type === 'object').patternProperties = {
    '^x-': { description: 'A home for anchors.' },
  }
  return `${JSON.stringify({ title: 'readme-assets manifest', ...schema }, undefined, 2)}\n`
}

function actionDocs() {
  const { inputs, outputs } = parse(read('action.yml'))
  const row = (...cells) => `| ${cells.join(' | ')} |`
  const tables = [
    row('Input', 'Default', 'Meaning'),
    row('---', '---', '---'),
    ...Object.entries(inputs).map(([name, input]) =>
      row(`\`${name}\``, input.default ? `\`${input.default}\`` : '', input.description),
    ),
    '',
    row('Output', 'Meaning'),
    row('---', '---'),
    ...Object.entries(outputs).map(([name, output]) => row(`\`${name}\``, output.description)),
  ]
  const [start, end] = ['<!-- generated from action.yml -->', '<!-- end of generated text -->']
  const page = read('docs/action.md')
  if (!page.includes(start) || !page.includes(end)) {
    throw new Error(`docs/action.md needs ${start} and ${end}`)
  }
  return [page.split(start)[0] + start, tables.join('\n'), end + page.split(end)[1]].join('\n\n')
}

for (const [file, content] of Object.entries({
  'schema.json': jsonSchema(),
  'docs/action.md': actionDocs(),
})) {
  if (read(file) === content) continue
  if (process.argv.includes('--check')) {
    console.error(`${file} is stale. Run \`npm run bundle\`.`)
    process.exitCode = 1
  } else fs.writeFileSync(file, content)
}
