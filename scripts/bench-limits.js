// Times some loads at ten times their size, and exits with 1 if one grows more than its target.
// Then times `update` on the extremes, in a 256 MB heap. Exits with 1 if a refusal takes more than 3 s.
// Then reads each report format at 10 MB and at 100 MB, where neither cost may grow more than twelvefold.
import { spawnSync } from 'node:child_process'
import fs from 'node:fs'
import os from 'node:os'
import path from 'node:path'
import { PAST_A_LIMIT, WITHIN_LIMITS } from './bench/extremes.js'
import { GROWTH } from './bench/growth.js'
import { judged, measure, race } from './bench/race.js'
import { FORMATS, reportOf } from './bench/reports.js'

const CLI = path.resolve(import.meta.dirname, '../dist/cli.js')
const cwd = fs.mkdtempSync(path.join(os.tmpdir(), 'limits-'))

const cost = ({ ms, megabytes }) => `${(ms / 1000).toFixed(2)} s, ${Math.round(megabytes)} MB`

console.log(
  '| Load | Smaller | Larger | Time ratio | Memory ratio |\n| --- | --- | --- | --- | --- |',
)
for (const { name, load, size, target } of GROWTH) {
  const { first, second, ratio } = race(load(size * 10), load(size), 3)
  const ratios = [judged(ratio, target), judged(first.megabytes / second.megabytes, 12)]
  console.log(`| ${[name, cost(second), cost(first), ...ratios].join(' | ')} |`)
}
console.log()

for (const [cases, expected] of [
  [PAST_A_LIMIT, 2],
  [WITHIN_LIMITS, 0],
]) {
  for (const [name, make] of Object.entries(cases)) {
    const [files] = [make()].flat()
    for (const [file, content] of Object.entries({ 'assets.yml': '- a.png', ...files })) {
      fs.writeFileSync(path.join(cwd, file), content)
    }
    const start = performance.now()
    const { status } = spawnSync(process.execPath, ['--max-old-space-size=256', CLI, 'update'], {
      cwd,
    })
    const seconds = (performance.now() - start) / 1000
    if (status !== expected || (expected === 2 && seconds > 3)) process.exitCode = 1
    console.log(`${seconds.toFixed(2)} s  exit ${status}  ${name}`)
  }
}

console.log('\n| Format | 10 MB | 100 MB |\n| --- | --- | --- |')
for (const format of FORMATS) {
  const [small, large] = [10, 100].map((megabytes) => {
    const files = {
      'README.md': '<!-- assets start -->\n<!-- assets end -->\n',
      'assets.yml': 'assets: []\nvalues: {v: {file: report}}',
      report: reportOf(format, megabytes),
    }
    return measure(
      { files, removed: ['assets.lock.json'], args: [CLI, 'update'], expected: '' },
      cwd,
    )
  })
  if (large.ms > small.ms * 12 || large.megabytes > small.megabytes * 12) process.exitCode = 1
  console.log(`| ${[format, cost(small), cost(large)].join(' | ')} |`)
}
fs.rmSync(cwd, { recursive: true })
