import { spawnSync } from 'node:child_process'
import fs from 'node:fs'
import os from 'node:os'
import path from 'node:path'

const REPORT_MEMORY =
  "process.on('exit', () => require('fs').writeFileSync('peak', String(process.resourceUsage().maxRSS)))"

const median = (numbers) => numbers.toSorted((a, b) => a - b)[numbers.length >> 1]

function node(cwd, args, env = {}, expectedStatus = 0) {
  const start = performance.now()
  // A bare environment: NODE_EXTRA_CA_CERTS, for one, adds a fixed cost to every start.
  const { status, stderr } = spawnSync(process.execPath, args, {
    cwd,
    env: { PATH: process.env.PATH, ...env },
    maxBuffer: 2 ** 28,
  })
  if (status !== expectedStatus)
    throw new Error(`${args.join(' ')} exited with ${status}\n${stderr}`)
  return performance.now() - start
}

function write(files, directory) {
  for (const [name, content] of Object.entries(files)) {
    fs.mkdirSync(path.dirname(path.join(directory, name)), { recursive: true })
    fs.writeFileSync(path.join(directory, name), content)
  }
}

/** Puts the files back as they were, runs the tool, and makes sure that it did the work. */
function lap({ files, removed = [], prepare, args, env, expected, status }, directory, flags = []) {
  for (const name of removed)
    fs.rmSync(path.join(directory, name), { recursive: true, force: true })
  write(files, directory)
  if (prepare) node(directory, prepare)
  const ms = node(directory, [...flags, ...args], env, status)
  for (const name of Object.keys(files).filter((each) => each.endsWith('.md'))) {
    if (!fs.readFileSync(path.join(directory, name), 'utf8').includes(expected)) {
      throw new Error(`${args[0]} did not fill ${name}`)
    }
  }
  return ms
}

/** The time and the peak memory of one run. */
export function measure(tool, directory) {
  fs.writeFileSync(path.join(directory, 'peak.cjs'), REPORT_MEMORY)
  const ms = lap(tool, directory, ['--require', './peak.cjs'])
  return { ms, megabytes: Number(fs.readFileSync(path.join(directory, 'peak'), 'utf8')) / 1024 }
}

/**
 * Runs two contestants in turn. `ratio` is the median of the first's time over the second's, pair
 * by pair.
 */
export function race(a, b, runs) {
  const [first, second] = [a, b].map((tool) => {
    const directory = fs.mkdtempSync(path.join(os.tmpdir(), 'bench-'))
    // No run changes these, so they are written once.
    write(tool.tree ?? {}, directory)
    tool.setUp?.(directory)
    // This run also warms the disk's cache, and is not timed.
    return { tool, directory, times: [], megabytes: measure(tool, directory).megabytes }
  })
  for (let run = 0; run < runs; run++) {
    for (const { tool, directory, times } of [first, second]) times.push(lap(tool, directory))
  }
  for (const each of [first, second]) {
    each.ms = median(each.times)
    fs.rmSync(each.directory, { recursive: true })
  }
  return { first, second, ratio: median(first.times.map((ms, run) => ms / second.times[run])) }
}

/** A miss also sets the exit status. */
export function judged(ratio, target) {
  if (ratio > target) process.exitCode = 1
  return `${ratio.toFixed(2)} (${ratio > target ? 'MISSES' : 'at most'} ${target})`
}
