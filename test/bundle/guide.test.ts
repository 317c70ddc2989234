import { test } from 'vitest'
import { playCi } from '../support/ci-run.js'
import { junit, lcov } from '../support/figures.js'
import { filesIn, read } from '../support/folder.js'
import { standIn } from '../support/github.js'
import { codeBlocks } from '../support/manual.js'
import { CLI, NODE, run } from '../support/process.js'
import { lintWorkflow } from '../support/workflow.js'

const LEG = { 'coverage/lcov.info': lcov(6), 'junit.xml': junit('a', 'b') }

test('the guide leads to live badges on a protected branch', async (t) => {
  const github = await standIn(t, {
    'package.json': '{"name":"widget"}',
    '.github/workflows/ci.yml': codeBlocks('docs/guide.md', 'yaml')[0],
    'README.md': '# Widget\n\n![npm](https://img.shields.io/npm/v/widget)\n\nText.\n',
  })
  const { repo } = github
  const cwd = await repo.clone()
  const [, ...args] = codeBlocks('docs/guide.md', 'sh')[0].trim().split(' ')
  t.expect(
    await run(NODE, [CLI, ...args, '--action', 'acme/readme-assets@v2'], { cwd }),
  ).toMatchObject({ code: 0, stderr: '' })
  t.expect(await lintWorkflow(read(cwd, '.github/workflows/ci.yml'))).toEqual([])
  const tip = await repo.push(filesIn(cwd))
  repo.protections.main = [422, 'Protected branch']
  const shown = async () =>
    Promise.all(
      ['coverage.svg', 'tests.svg'].map(
        async (name) => /<title>(.*?)</.exec(await repo.file(name, 'badges'))[1],
      ),
    )

  const otherLeg = {
    ...LEG,
    'coverage/lcov.info': `${lcov(0)}SF:src/a.js\nDA:10,1\nend_of_record\n`,
  }
  const first = await playCi(github, [LEG, otherLeg])
  t.expect(first, first.log).toMatchObject({ code: 0, commands: [] })
  t.expect(first.summary).toMatch(/0-of-2.*60%.*1-of-2.*10%/s)
  t.expect(await shown()).toEqual(['coverage: 70%', 'tests: 2 passed'])

  // A pull request from a fork, and a push in the fork itself.
  t.expect(await playCi(github, [LEG, LEG], { ref: '7/merge' })).toBeUndefined()
  t.expect(await playCi(github, [LEG, LEG], { isFork: true })).toBeUndefined()

  // A test fails, its runner writes no coverage, and the other leg is cancelled.
  const failed = await playCi(github, [{ 'junit.xml': junit('a', 'b!') }, {}])
  t.expect(failed).toMatchObject({ code: 1, errors: [{ title: 'value/required' }] })
  t.expect(await shown()).toEqual(['coverage: 70%', 'tests: 1 passed, 1 failed'])

  t.expect([await repo.tip(), repo.pulls]).toEqual([tip, []])
  t.expect(await repo.file()).toContain('github.example/acme/widget/raw/badges/coverage.svg')
})
