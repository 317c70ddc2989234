import { test } from 'vitest'
import { filesIn, read, writeFiles } from '../support/folder.js'
import { standIn } from '../support/github.js'
import { codeBlocks } from '../support/manual.js'
import { CLI, NODE, run } from '../support/process.js'
import { runBundledAction } from '../support/runner.js'
import { ourSteps } from '../support/workflow.js'

const FILES = {
  'package.json': '{"name":"widget","repository":"acme/widget"}',
  '.github/workflows/ci.yml': 'name: CI\non: push\n',
  'README.md':
    '# Widget\n\n[![CI](https://github.com/acme/widget/workflows/CI/badge.svg)](https://github.com/acme/widget/actions)\n\nText.\n',
}

test('the guide leads from init to a coverage badge on a protected branch', async (t) => {
  const github = await standIn(t, FILES)
  const { repo } = github
  const cwd = await repo.clone()
  const [start, finish] = codeBlocks('docs/guide.md', 'sh')
  const [option, workflow] = codeBlocks('docs/guide.md', 'yaml')
  const follow = (script) =>
    run(
      'sh',
      [
        '-ec',
        `readme_assets() { "${NODE}" "${CLI}" "$@"; }\n${script.replaceAll('readme-assets', 'readme_assets')}`,
      ],
      { cwd, env: { GITHUB_SERVER_URL: 'https://github.example' } },
    )
  t.expect((await follow(start)).code).toBe(0)
  writeFiles(cwd, {
    'assets.yml': read(cwd, 'assets.yml').replace('options:\n', option.replace(/\n*$/, '\n')),
  })
  t.expect((await follow(finish)).code).toBe(0)
  const tip = await repo.push(filesIn(cwd))
  repo.protections.main = [422, 'Protected branch']

  const [step] = ourSteps(workflow)
  for (const [hits, shown] of [
    [0, '50%'],
    [1, '100%'],
  ]) {
    const workspace = await repo.clone()
    writeFiles(workspace, {
      'coverage/lcov.info': `SF:a.js\nDA:1,1\nDA:2,${hits}\nend_of_record\n`,
    })
    const { outputs, log } = await runBundledAction(github, step.with, { workspace, event: 'push' })
    t.expect(outputs.operation, log).toBe('published')
    t.expect(await repo.file('coverage.svg', 'badges')).toContain(shown)
  }
  t.expect((await runBundledAction(github)).warnings).toEqual([])
  t.expect([await repo.tip(), repo.pulls]).toEqual([tip, []])
  t.expect(await repo.file()).toContain('/raw/badges/coverage.svg')
})
