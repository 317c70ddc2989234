import { describe, test, vi } from 'vitest'
import { problemOf } from '../../../src/commands/doctor/diagnose.js'
import { runDoctor } from '../../../src/commands/doctor/run.js'
import { cli } from '../../support/cli.js'
import { folder, ZONE } from '../../support/folder.js'
import { standIn } from '../../support/github.js'
import { memoryWorkspace } from '../../support/memory.js'
import { runAction } from '../../support/runner.js'
import { badgeSvg, serve } from '../../support/server.js'

const SHIELDS = 'https://img.shields.io'

async function findingsIn(readme) {
  const workspace = memoryWorkspace({
    'README.md': readme,
    '.github/workflows/test.yml': 'name: "Unit tests" # all\n',
    'docs/my logo.png': '',
  })
  const request = { root: '', environment: { slug: 'acme/widget' } }
  const { findings } = await (await runDoctor(workspace, request, {})).report()
  return findings.map(problemOf).map(({ line, code, message }) => `${line} ${code} ${message}`)
}

describe.concurrent('doctor, offline', () => {
  test.for([
    [
      `${SHIELDS}/github/workflow/status/acme/widget/Unit%20tests/main`,
      'retired',
      '/github/actions/workflow/status/acme/widget/test.yml',
    ],
    ['https://api.travis-ci.org/acme/widget.svg', 'retired', '/workflows/test.yml/badge.svg`'],
    [`${SHIELDS}/travis/acme/widget.svg`, 'retired', '/status/acme/widget/test.yml`'],
    ['https://david-dm.org/acme/widget.svg', 'retired', 'Remove'],
    [`${SHIELDS}/david/dev/acme/widget`, 'retired', 'Remove'],
    [`${SHIELDS}/lgtm/alerts/g/acme/widget`, 'retired', 'CodeQL'],
    ['https://api.codeclimate.com/v1/badges/1/maintainability', 'retired', 'Qlty'],
    [`${SHIELDS}/badge/endpoint?url=x`, 'retired', '.io/endpoint?url=x`'],
    [`${SHIELDS}/visual-studio-marketplace/v/a.b`, 'retired', 'vs-marketplace'],
    ['https://badges.greenkeeper.io/acme/widget.svg', 'retired', 'Remove'],
    [`${SHIELDS}/tokei/lines/github/acme/widget`, 'retired', 'Remove'],
    [`${SHIELDS}/badge/a-b-blue?logo=LinkedIn`, 'retired', 'logo file'],
    [
      'https://github.com/acme/widget/actions/workflows/tests.yml/badge.svg',
      'missing-workflow',
      'Did you mean `test.yml`?',
    ],
    ['https://github.com/acme/widget/workflows/Lint/badge.svg', 'missing-workflow', '`Lint`'],
    [
      `${SHIELDS}/github/actions/workflow/status/acme/widget/ci.yml?branch=main`,
      'missing-workflow',
      '`ci.yml`',
    ],
    [
      'https://github.com/acme/template/actions/workflows/test.yml/badge.svg',
      'other-repository',
      '`acme/template`',
    ],
    [
      'https://codecov.io/gh/old/widget/branch/main/graph/badge.svg',
      'other-repository',
      '`old/widget`',
    ],
    [`${SHIELDS}/github/license/acme/widget.js.svg`, 'other-repository', '`acme/widget.js`'],
    ['docs/Logo.png?raw=true', 'missing-image', '`docs/Logo.png`'],
  ])('%s is %s', async ([url, code, advice], { expect }) => {
    const findings = await findingsIn(`# Widget\n\n![A](${url})\n`)
    expect(findings).toEqual([expect.stringContaining(`3 doctor/${code} `)])
    expect(findings[0]).toContain(advice)
  })

  test.for([
    `![B](${SHIELDS}/badge/endpoint-up-green)`,
    '![A](https://github.com/ACME/widget/actions/workflows/test.yml/badge.svg?event=schedule) ![B](../../actions/workflows/test.yml/badge.svg)',
    '![A](https://github.com/acme/widget/actions/workflows/pages/pages-build-deployment/badge.svg)',
    '<img alt="A" src="docs/my&#32;logo&period;png">',
    '![](docs/my%20logo.png) <img alt="A" src="/docs/my logo.png">',
    `# A\n\n## Plugins\n\n- ![A](${SHIELDS}/github/stars/other/plugin)\n- ![A](${SHIELDS}/github/stars/other/plugin)`,
    '```md\n![](https://travis-ci.org/a/b.svg)\n```\n<!-- ![](gone.png) -->',
  ])('%s is fine', async (readme, { expect }) => {
    expect(await findingsIn(readme)).toEqual([])
  })

  test('finds duplicates and missing alt text, in references and HTML', async ({ expect }) => {
    expect(
      await findingsIn(
        `![A][a]\n\n<p>\n<img src="${SHIELDS}/npm/v/a">\n</p>\n\n[a]: ${SHIELDS}/npm/v/a`,
      ),
    ).toEqual([
      expect.stringMatching(/^4 doctor\/duplicate .*README.md:1/),
      expect.stringMatching(/^4 doctor\/missing-alt/),
    ])
  })

  const PROJECT = {
    'assets.yml': '- badge: {message: drawn}\n- {alt: A, src: gone.svg}',
    'README.md': `${ZONE}\n![B](https://travis-ci.org/acme/widget.svg)\n`,
  }

  test('points into the manifest for a zone’s badge, also in --json', async ({ expect }) => {
    const { code, stdout } = await cli(folder(PROJECT), ['doctor', '--offline', '--json'])
    expect(code).toBe(1)
    expect(JSON.parse(stdout).messages).toMatchObject([
      { file: 'README.md', line: 4, code: 'doctor/retired' },
      { file: 'assets.yml', line: 2, code: 'doctor/missing-image' },
    ])
  })

  test.for(['write', 'commit'])(
    'is the Action’s warnings, in %s and then check',
    async (mode, t) => {
      // The zone shows its missing image already. One that is new would be an error.
      const README = PROJECT['README.md'].replace('\n', '\n![A](gone.svg)\n')
      const github = await standIn(t, { ...PROJECT, 'README.md': README })
      const expected = {
        code: 0,
        warnings: [
          { file: 'README.md', title: 'doctor/retired' },
          { file: 'assets.yml', line: '2' },
        ],
      }
      const first = await runAction(github, { mode })
      t.expect(first).toMatchObject(expected)
      const options = mode === 'write' ? { workspace: first.workspace } : {}
      t.expect(await runAction(github, { mode: 'check' }, options)).toMatchObject(expected)
      t.expect(
        (await runAction(github, { mode: 'check', doctor: false }, options)).warnings,
      ).toEqual([])
    },
  )
})

describe.concurrent('doctor, online', () => {
  const ROUTES = {
    '/ok': badgeSvg('build', 'passing'),
    '/moved': (_, response) => response.writeHead(301, { location: '/ok' }).end(),
    '/page': '<!doctype html><p>Welcome',
    '/error': badgeSvg('404', 'badge not found'),
    '/pool': badgeSvg('stars', 'Unable to select next GitHub token from pool'),
    '/drop': (request) => request.socket.destroy(),
    ...Object.fromEntries([403, 410, 429, 503].map((status) => [`/${status}`, status])),
  }

  test.for([
    ['/moved', '/page', 0, []],
    ['/404', '/410', 1, ['dead-image', 'dead-link']],
    ['/page', '/ok', 1, ['dead-image']],
    ['/error', '/ok', 1, ['error-badge']],
    ['/pool', '/403', 0, ['unreachable']],
    ['/503', '/429', 0, ['unreachable']],
    ['/drop', '/ok', 0, ['unreachable']],
  ])('image %s with link %s', async ([image, link, code, codes], t) => {
    const { url } = await serve(t, ROUTES)
    const result = await cli(
      folder({ 'README.md': `# A\n\n[![A](${url}${image})](${url}${link})\n` }),
      ['doctor', '--json', '--private-hosts'],
    )
    t.expect(result).toMatchObject({ code, stderr: '' })
    t.expect(JSON.parse(result.stdout).messages).toMatchObject(
      codes.map((name) => ({ code: `doctor/${name}`, file: 'README.md', line: 3 })),
    )
  })

  test.for(['127.0.0.1', 'localhost', '0x7f.1', '[::ffff:127.0.0.1]'])(
    'lists a page’s URL on %s as not checked, and does not request it',
    async (host, t) => {
      const { url, requests } = await serve(t, ROUTES)
      const address = `${url.replace('127.0.0.1', host)}/ok`
      const cwd = folder({ 'README.md': `<a href="${address}"><img alt="A" src="${address}"></a>` })
      t.expect(await cli(cwd, 'doctor')).toMatchObject({
        code: 0,
        stderr: t.expect.stringMatching(/was not checked.*--private-hosts/),
      })
      t.expect(requests).toEqual([])
    },
  )

  test('requests what the manifest names, but no other private host that it redirects to', async (t) => {
    const other = await serve(t, ROUTES)
    const away = (_, response) => response.writeHead(302, { location: `${other.url}/ok` }).end()
    const { url, requests } = await serve(t, { ...ROUTES, '/away': away })
    const cwd = folder({
      'README.md': ZONE,
      'assets.yml': `- { alt: A, src: '${url}/moved' }\n- { alt: B, src: '${url}/away', mirror: true }`,
    })
    t.expect((await cli(cwd, 'update')).stderr).toContain('private address')
    t.expect(other.requests).toEqual([])
    t.expect((await cli(cwd, ['update', '--private-hosts'])).code).toBe(0)
    t.expect(await cli(cwd, 'doctor')).toMatchObject({ code: 0, stderr: '' })
    t.expect(requests.map((request) => request.url)).toContain('/ok')
  })

  test.sequential('shows progress on a terminal when it takes long, and asks nothing with --offline', async (t) => {
    const { url, requests } = await serve(t, ROUTES)
    const cwd = folder({
      'README.md': `![A](${url}/ok) ![B](${url}/moved)`,
    })
    await cli(cwd, ['doctor', '--offline'])
    t.expect(requests).toEqual([])
    // Each look at the clock finds it a second later.
    let now = 0
    const clock = vi.spyOn(Date, 'now').mockImplementation(() => ++now * 1000)
    t.onTestFinished(() => clock.mockRestore())
    const { stderr } = await cli(cwd, ['doctor', '--private-hosts'], {}, { isTerminal: true })
    t.expect(stderr).toContain('\r\x1b[KChecking 2 of 2 URLs\r')
    t.expect(stderr.endsWith('\r\x1b[K')).toBe(true)
  })
})
