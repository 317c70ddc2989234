// Usage: node scripts/corpus.js [FOLDER…]
// Runs the CLI on copies of real files. A folder holds READMEs, or reports with their
// right values in a SOURCES.tsv.
import fs from 'node:fs'
import path from 'node:path'
import { proveInit } from './corpus/init.js'
import { countRecognised } from './corpus/presets.js'
import { proveReports } from './corpus/reports.js'
import { proveUpgrade } from './corpus/upgrade.js'
import { proveZones } from './corpus/zones.js'

const named = process.argv.slice(2)
const folders =
  named.length > 0 ? named : ['../shared/readmes', '../shared/reports'].filter(fs.existsSync)
if (folders.length === 0) {
  console.error('Usage: npm run corpus -- FOLDER…')
  process.exit(2)
}

for (const folder of folders) {
  const readmes = fs
    .readdirSync(folder)
    .filter((name) => /\.(?:md|markdown|rst)$/i.test(name))
    .map((name) => ({ name, bytes: fs.readFileSync(path.join(folder, name)) }))
  const proofs =
    readmes.length > 0
      ? [
          await countRecognised(readmes),
          await proveZones(readmes.filter(({ name }) => !name.endsWith('.rst'))),
          await proveInit(readmes),
          await proveUpgrade(readmes),
        ]
      : [await proveReports(folder)]
  if (proofs.includes(false)) process.exitCode = 1
}
