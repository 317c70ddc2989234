import { test } from 'vitest'
import { README, ROOT, read, writeFiles } from '../support/folder.js'
import { standIn } from '../support/github.js'
import { runAction } from '../support/runner.js'
import { listen } from '../support/server.js'

const manifest = (origin) => `options: { outputBranch: badges, theming: none }
assets:
  - { preset: stars, draw: true }
  - preset: coverage
  - badge: { label: downloads, message: '\${downloads | compact}' }
values:
  downloads: { url: '${origin}/downloads', path: count }
`

test('a year of nightly runs leaves no commit on the default branch after the first', {
  // It shares the cores with the fault sweep.
  timeout: 900_000,
}, async (t) => {
  let night = 0
  const origin = await listen(t, (_, response) =>
    response.end(JSON.stringify({ count: 40_000 + night * 9 })),
  )
  const github = await standIn(t, { 'README.md': README, 'assets.yml': manifest(origin) })
  const { repo } = github
  let workspace = ''
  for (; night < 365; night++) {
    if (night < 2) workspace = await repo.clone()
    repo.facts = { stargazers_count: 12_310 + night * 3 }
    const lines = Array.from(
      { length: 200 },
      (_, line) => `DA:${line + 1},${Number(line < 160 + (night >> 4))}\n`,
    )
    writeFiles(workspace, { 'coverage/lcov.info': `SF:a.js\n${lines.join('')}end_of_record\n` })
    const { code, log, warnings } = await runAction(github, {}, { workspace })
    t.expect([code, warnings], log).toEqual([0, []])
    repo.protections.main = [422, 'Protected branch']
  }
  t.expect([await repo.commitCount(), repo.pulls]).toEqual([2, []])
  t.expect(read(ROOT, 'docs/performance.md')).toContain(
    `${await repo.commitCount('badges')} commits on the branch`,
  )
})
