import { describe, test } from 'vitest'
import { folder, PROJECT, ZONE } from '../support/folder.js'
import { standIn, TOKEN } from '../support/github.js'
import { dom, elements, RENDERERS, textOf } from '../support/html.js'
import { bundledCli } from '../support/process.js'
import { commandsIn, runBundledAction } from '../support/runner.js'

const COMMANDS = '::set-output name=a::b\n  ::add-mask::c\r::stop-commands::d x ##[group]e'
const MARKUP =
  '`` ` <img src=x> [link](https://e.example) **bold** @acme/all #1 www.e.example </code><h1>'
const HOSTILE = {
  'assets.yml': `files: '*.md'\nassets: [{src: a.svg, alt: ${JSON.stringify(`${MARKUP}\n${COMMANDS}`)}}]`,
  'a.svg': '<svg/>',
  '::debug::<img src=x> `[a](b)` ##[group].md': `\`\`\`\`\n\`\`\`\n${COMMANDS}\n${MARKUP}\n\`\`\`\`\n${ZONE}`,
}

/** What a page makes of Markdown, beyond the lists and code that we write ourselves. */
function liveMarkup(markdown) {
  const ownLink = /\[[\w/-]+\]\(https:\/\/github\.com\/[\w/.-]+\/docs\/messages\.md#[\w-]+\)/g
  const page = dom(RENDERERS.remark(markdown.replace(ownLink, '')))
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
      const run = await runBundledAction(github, { mode })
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

  test.for([MARKUP, COMMANDS])('in the error about %j in a zone', async (typed, t) => {
    const github = await standIn(t, { ...PROJECT, 'README.md': ZONE.replace('\n', `\n${typed}\n`) })
    const run = await runBundledAction(github)
    t.expect(run.errors).toMatchObject([{ title: 'zone/foreign-content' }])
    t.expect([...foreign(run), ...liveMarkup(run.summary)]).toEqual([])
  })

  test('in the CLI, which may run in a workflow too', async (t) => {
    for (const args of [['check'], ['check', '--json'], ['update']]) {
      const { stdout, stderr } = await bundledCli(folder(HOSTILE), args)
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
    const run = await runBundledAction(github)
    t.expect(run.errors[0].message).toContain('*** ``')
    t.expect(foreign(run)).toEqual([])
    t.expect(liveMarkup(run.summary)).toEqual([])
    t.expect(run.log + run.summary).not.toContain(TOKEN)
  })
})
