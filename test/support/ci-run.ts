// Plays a run of CI: each leg collects its reports, and one job publishes them.
import fs from 'node:fs'
import path from 'node:path'
import { folder, writeFiles } from './folder.js'
import { runAction } from './runner.js'

/** Runs `collect` in a job that wrote these files. */
export async function collectAfter(
  github,
  files,
  { inputs, run = runAction, env, ...options } = {},
) {
  const workspace = options.workspace ?? (await github.repo.clone())
  writeFiles(workspace, files)
  const given = { mode: 'collect', token: '', ...inputs }
  return run(undefined, given, {
    workspace,
    env: { GITHUB_JOB: 'test', RUNNER_TEMP: folder(), ...env },
  })
}

/** A checkout with the legs' artifacts, laid out as download-artifact does. */
export async function downloaded(github, collected) {
  const workspace = await github.repo.clone()
  for (const { outputs } of collected) {
    const own = collected.length > 1 ? outputs['artifact-name'] : ''
    const file = path.join('readme-assets-reports', own, path.basename(outputs['artifact-path']))
    writeFiles(workspace, { [file]: fs.readFileSync(outputs['artifact-path']) })
  }
  return workspace
}

/** `legs` has the files that each leg of the test job wrote. */
export async function playCi(
  github,
  legs,
  { result = 'success', inputs, run = runAction, ...options } = {},
) {
  const collected = []
  for (const [leg, files] of legs.entries())
    collected.push(await collectAfter(github, files, { inputs: { leg }, run }))
  const workspace = await downloaded(github, collected)
  return run(
    github,
    { mode: 'publish', ...inputs, 'tests-result': result },
    { workspace, event: 'push', ...options },
  )
}

export async function badgeOn({ repo }, name = 'coverage.svg') {
  return /<title>(.*?)</.exec(await repo.file(name, 'badges'))[1]
}
