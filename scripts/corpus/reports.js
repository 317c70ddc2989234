import assert from 'node:assert/strict'
import fs from 'node:fs'
import path from 'node:path'
import { countProven } from './copy.js'

/** Each report gives the value in the folder's SOURCES.tsv, with its format named and without. */
export async function proveReports(folder) {
  const rows = fs.readFileSync(path.join(folder, 'SOURCES.tsv'), 'utf8').trim().split('\n').slice(1)
  const reports = new Map(
    rows.map((row) => row.split('\t')).map(([name, ...fields]) => [name, fields]),
  )
  const files = [...reports.keys()].map((name) => ({
    name,
    bytes: fs.readFileSync(path.join(folder, name)),
  }))
  const passed = await countProven(files, async (project, bytes, name) => {
    const [kind, right] = reports.get(name)
    const part = /,.*/.exec(kind)?.[0] ?? ''
    project.write('report', bytes)
    project.write('README.md', '<!-- assets start -->\n<!-- assets end -->\n')
    project.write(
      'assets.yml',
      `assets: []\nvalues: {named: {file: report, format: ${kind}}, found: {file: report${part}}}`,
    )
    await project.cli('update')
    const { named, found } = JSON.parse(project.read('assets.lock.json')).values
    assert.deepEqual([named.value, found.value], [right, right])
  })
  console.log(`reports: ${passed} of ${files.length} give the right value`)
  return passed === files.length
}
