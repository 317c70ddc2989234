// Usage: node scripts/corpus.js FOLDER
// Proves, on a copy of each README in FOLDER, that the committed bundle does it no harm.
import fs from 'node:fs'
import path from 'node:path'
import { proveInit } from './corpus/init.js'
import { proveZones } from './corpus/zones.js'

const [folder] = process.argv.slice(2)
if (!folder) {
  console.error('Usage: npm run corpus -- FOLDER')
  process.exit(2)
}
const readmes = fs
  .readdirSync(folder)
  .filter((name) => /\.(?:md|markdown)$/i.test(name))
  .map((name) => ({ name, bytes: fs.readFileSync(path.join(folder, name)) }))

const proofs = [proveZones, proveInit].map((prove) => prove(readmes))
if (readmes.length === 0 || proofs.includes(false)) process.exitCode = 1
