import fs from 'node:fs'
import path from 'node:path'
import { cli } from './cli.js'
import { folder, read, ZONE } from './folder.js'

/** A source file with so many of its lines covered. */
export function lcov(covered, total = 10, file = 'src/a.js') {
  const lines = Array.from({ length: total }, (_, n) => `DA:${n + 1},${Number(n < covered)}\n`)
  return `SF:${file}\n${lines.join('')}end_of_record\n`
}

export function cobertura(covered, total = 10, file = 'src/a.js', attributes = '') {
  const lines = Array.from(
    { length: total },
    (_, n) => `<line number="${n + 1}" hits="${Number(n < covered)}"/>`,
  )
  return `<coverage ${attributes}><class filename="${file}">${lines.join('')}</class></coverage>`
}

/** `names` are the tests. One that ends in `!` fails. */
export function junit(...names) {
  const cases = names.map(
    (name) =>
      `<testcase name="${name.replace('!', '')}">${name.endsWith('!') ? '<failure/>' : ''}</testcase>`,
  )
  return `<testsuite>${cases.join('')}</testsuite>`
}

/** A project with one preset. `minutesOld` has the age of some of its files. */
export function projectWith(preset, files, minutesOld = {}) {
  const cwd = folder({
    'README.md': ZONE,
    'assets.yml': `assets: [{ preset: ${preset} }]`,
    ...files,
  })
  for (const [name, minutes] of Object.entries(minutesOld)) {
    const time = new Date(Date.now() - minutes * 60_000)
    fs.utimesSync(path.join(cwd, name), time, time)
  }
  return cwd
}

/** Runs `update`, and gives the lock's values with all that it printed. */
export async function updated(cwd) {
  const { code, stdout, stderr } = await cli(cwd, 'update')
  const lock = code === 0 ? JSON.parse(read(cwd, 'assets.lock.json')) : { values: {} }
  const values = Object.values(lock.values).map(({ value }) => value)
  return { code, value: values.join(' and '), stdout, stderr }
}
