import { describe, test } from 'vitest'
import { folder, PROJECT, README, ZONE } from '../support/folder.js'
import { standIn, TOKEN } from '../support/github.js'
import { dom, elements, RENDERERS, textOf } from '../support/html.js'
import { cli } from '../support/process.js'
import { commandsIn, runAction } from '../support/runner.js'
import { listen } from '../support/server.js'

const COMMANDS = '::set-output name=a::b\n  ::add-mask::c\r::stop-commands::d x ##[group]e'
const MARKUP =
  '`` ` <img src=x> [link](https://e.example) **bold** @acme/all #1 www.e.example </code><h1>'
const HOSTILE = {
  'assets.yml': `files: '*.md'\nassets: [{src: a.svg, alt: ${JSON.stringify(`${MARKUP}\n${COMMANDS}`)}}]`,
  '::debug::<img src=x> `[a](b)` ##[group].md': `${COMMANDS}\n${ZONE.replace('\n', `\n\`\`\`\`\n\`\`\`\n${COMMANDS}\n${MARKUP}\n\`\`\`\`\n`)}`,
}

/** What a page makes of Markdown, beyond the lists and code that we write ourselves. */
function liveMarkup(markdown) {
  const page = dom(RENDERERS.remark(markdown))
  const tags = ['img', 'a', 'h1', 'em']
    .flatMap((tag) => elements(page, tag))
    .map(({ tagName }) => tagName)
  for (const code of elements(page, 'code')) code.children = []
  return [...tags, ...(textOf(page).match(/@\w+|#\d|bold/g) ?? [])]
}

const foreign = ({ commands }) =>
  commands.filter(({ name, title }) => !['error', 'warning'].includes(name) || !title)

describe.concurrent('users’ text stays text', () => {
  test.for(['check', 'write', 'commit', 'pull-request'])(
    'in the log, summary and pull request of %s',
    async (mode, t) => {
      const github = await standIn(t, HOSTILE)
      const run = await runAction(github, { mode })
      t.expect(run.outputs.changed).toBe('true')
      t.expect(foreign(run)).toEqual([])
      t.expect(run.log).not.toContain('##[')
      t.expect(
        liveMarkup(
          [
            run.summary.replace(/^Opened .*/m, ''),
            ...github.repo.pulls.map(({ body }) => body),
          ].join('\n\n'),
        ),
      ).toEqual([])
    },
  )

  test('in the CLI, which may run in a workflow too', async (t) => {
    for (const args of [['check'], ['check', '--json'], ['update']]) {
      const { stdout, stderr } = await cli(folder(HOSTILE), args)
      t.expect(stdout).toContain('debug')
      t.expect(commandsIn(stdout + stderr)).toEqual([])
    }
  })

  test('in GitHub’s own messages, where the token is hidden as well', async (t) => {
    const github = await standIn(t, PROJECT)
    github.intercept = () => ({
      status: 422,
      message: `${TOKEN} ${MARKUP}\n${COMMANDS}`,
      headers: { deprecation: '1', sunset: '##[group]' },
    })
    const run = await runAction(github)
    t.expect(run.errors[0].message).toContain('*** ``')
    t.expect(foreign(run)).toEqual([])
    t.expect(liveMarkup(run.summary)).toEqual([])
    t.expect(run.log + run.summary).not.toContain(TOKEN)
  })
})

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
      (_, index) => `- {alt: badge ${index} é, src: '${'x'.repeat(200)}'}\n`,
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
