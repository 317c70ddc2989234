import { describe, test } from 'vitest'
import { folder, PROJECT, README, ZONE } from '../support/folder.js'
import { standIn } from '../support/github.js'
import { runAction } from '../support/runner.js'
import { listen } from '../support/server.js'

describe.concurrent('limits', () => {
  test('a redirect takes the token nowhere', async (t) => {
    const seen = []
    const elsewhere = await listen(t, (request, response) => {
      seen.push(request.headers.authorization)
      response.writeHead(404).end()
    })
    const github = await standIn(t, PROJECT)
    github.intercept = () => ({ status: 307, headers: { location: elsewhere } })
    t.expect((await runAction(github)).code).toBe(1)
    t.expect(seen).toEqual([undefined])
  })

  test('a huge change fits the summary and the pull request, and says what was cut', async (t) => {
    const assets = Array.from(
      { length: 4000 },
      (_, index) => `- {alt: badge ${index} é, src: 'https://example.com/${'x'.repeat(200)}'}\n`,
    )
    const github = await standIn(t, { 'assets.yml': assets.join(''), 'README.md': README })
    const { summary } = await runAction(github, { mode: 'pull-request' })
    t.expect(Buffer.byteLength(summary)).toBeLessThan(1024 * 1024)
    t.expect(summary).toMatch(/```\n\nThe diff is cut .*\d+ lines not shown/)
    t.expect(github.repo.pulls[0].body).toMatch(/and \d+ more, cut to fit/)
  })

  test('past ten annotations, the rest are still in the log', async (t) => {
    const run = await runAction(
      undefined,
      { mode: 'check' },
      { workspace: folder({ ...PROJECT, 'README.md': ZONE.repeat(12) }) },
    )
    t.expect(run.errors).toHaveLength(10)
    t.expect(run.log.match(/This zone is out of date/g)).toHaveLength(12)
  })

  test('an outage ends after a bounded number of tries', async (t) => {
    const github = await standIn(t, PROJECT)
    github.intercept = () => ({ status: 503, message: 'Unavailable' })
    t.expect(await runAction(github)).toMatchObject({
      code: 1,
      errors: [{ title: 'github/outage' }],
    })
    t.expect(github.calls).toHaveLength(5)
  })
})
