import { describe, test } from 'vitest'
import { cli } from '../../support/cli.js'
import { contents, folder, PROJECT, read, writeFiles, ZONE } from '../../support/folder.js'
import { standIn, TOKEN } from '../../support/github.js'
import { badgeSvg, serve } from '../../support/server.js'

const lockOf = (project) => JSON.parse(read(project, 'assets.lock.json'))
const valuesOf = (project) =>
  Object.fromEntries(
    Object.entries(lockOf(project).values).map(([name, { value }]) => [name, value]),
  )
const projectWith = (manifest) => folder({ 'README.md': ZONE, 'assets.yml': manifest })
const access = ({ url }) => ({
  GITHUB_API_URL: url,
  GITHUB_TOKEN: TOKEN,
  GITHUB_REPOSITORY: 'acme/widget',
})

const people = (total) =>
  Array.from({ length: total }, (_, index) => ({
    login: index % 2 ? `tool-${index}[bot]` : `user-${index}`,
    type: index % 2 ? 'Bot' : 'User',
    avatar_url: `https://avatars.example/${index}?v=4`,
    html_url: `https://github.example/${index}`,
  }))

describe.concurrent('GitHub', () => {
  const FACTS = [
    'stars',
    'forks',
    'issues',
    'pulls',
    'release',
    'license',
    'last-commit',
    'contributors',
  ]
  const MANIFEST = `assets: []\nvalues:\n${FACTS.map((fact) => `  ${fact}: {github: ${fact}}\n`).join('')}  ci: {github: workflow, workflow: ci.yml}`

  test('gives every fact, asking each question once', async (t) => {
    const github = await standIn(t, PROJECT)
    Object.assign(github.repo, {
      facts: {
        stargazers_count: 12345,
        forks_count: 7,
        open_issues_count: 260,
        license: { spdx_id: 'MIT' },
      },
      pulls: Array.from({ length: 250 }, () => ({ state: 'open', labels: [], reviewers: [] })),
      release: { tag_name: 'v1.2.0' },
      contributors: people(130),
      runs: {
        'ci.yml': [
          { conclusion: 'success', head_branch: 'topic' },
          { conclusion: 'success', event: 'pull_request' },
          { conclusion: 'skipped' },
          { conclusion: 'failure' },
        ],
      },
    })
    const project = projectWith(MANIFEST)
    t.expect(await cli(project, 'update', access(github))).toMatchObject({ code: 0, stderr: '' })
    const day = await github.repo.git(['log', '-1', '--format=%cs'])
    t.expect(valuesOf(project)).toEqual({
      stars: '12345',
      forks: '7',
      issues: '10',
      pulls: '250',
      release: 'v1.2.0',
      license: 'MIT',
      'last-commit': day,
      contributors: '130',
      ci: 'failing',
    })
    const questions = github.calls.map(({ path, query }) => JSON.stringify([path, query]))
    t.expect(questions).toEqual([...new Set(questions)])
  })

  test('has words for a repository with no release, licence or run', async (t) => {
    const github = await standIn(t, PROJECT)
    Object.assign(github.repo, {
      facts: { stargazers_count: 0, forks_count: 0, open_issues_count: 0, license: null },
      runs: { 'ci.yml': [] },
    })
    const project = projectWith(MANIFEST)
    await cli(project, 'update', access(github))
    t.expect(valuesOf(project)).toMatchObject({
      stars: '0',
      release: 'none',
      license: 'none',
      contributors: '0',
      ci: 'no runs',
    })
  })

  test('does not take a repository that it cannot see for one with no release', async (t) => {
    const project = projectWith(
      'assets: []\nvalues: {r: {github: release, repository: acme/private}}',
    )
    t.expect(await cli(project, 'update', access(await standIn(t, PROJECT)))).toMatchObject({
      code: 2,
      stderr: t.expect.stringContaining('404'),
    })
  })

  test.for([
    ['contributors:', 30, 0],
    ['contributors: {limit: 60, exclude: [USER-0]}', 60, 0],
    ['contributors: {limit: 4, bots: true}', 2, 2],
  ])('%s gives linked avatars', async ([entry, users, bots], t) => {
    const github = await standIn(t, PROJECT)
    github.repo.contributors = people(130)
    const project = projectWith(`- ${entry}`)
    await cli(project, 'update', access(github))
    t.expect(
      ['user', 'tool'].map((kind) => read(project).split(`alt="${kind}-`).length - 1),
    ).toEqual([users, bots])
    t.expect(read(project)).toContain(
      '<a href="https://github.example/2"><img alt="user-2" src="https://avatars.example/2?v=4&amp;s=96" width="48" height="48" /></a>',
    )
    t.expect(read(project).includes('"user-0"')).toBe(!entry.includes('exclude'))
    t.expect((await cli(project, 'check')).code).toBe(0)
  })
})

describe.concurrent('a URL', () => {
  const manifest = (url) =>
    `assets: [{alt: '\${n}', src: 'https://e.example/a'}]\nvalues:\n  n: {url: '${url}/n', path: data.n}`

  test.for([
    ['fails', 500, 'answered 500'],
    ['sends a page', '<html>Down</html>', 'not JSON'],
    ['lacks the field', '{"data":{}}', 'nothing at `data.n`', 'gone'],
    ['answers 410', 410, 'answered 410', 'gone'],
    ['drops the connection', (request) => request.socket.destroy(), 'Cannot refresh'],
    [
      'sends too much',
      (_, response) => response.end(Buffer.alloc(6 * 1024 * 1024)),
      'larger than 5 MB',
    ],
  ])(
    'that %s keeps its last value, and with none is an error',
    async ([, route, reason, outcome = 'kept'], t) => {
      const server = await serve(t, { '/n': '{"data":{"n":42}}' })
      const [known, fresh] = [projectWith(manifest(server.url)), projectWith(manifest(server.url))]
      await cli(known, 'update')
      const before = [contents(known), contents(fresh)]
      server.routes['/n'] = route

      const [kept, failed] = await Promise.all([known, fresh].map((each) => cli(each, 'update')))
      t.expect(kept).toMatchObject({
        code: outcome === 'gone' ? 2 : 0,
        stderr: t.expect.stringMatching(`^assets.yml:3:3 .*value/${outcome}\n$`),
      })
      t.expect(failed).toMatchObject({
        code: 2,
        stderr: t.expect.stringMatching(/^assets.yml:3:3 {2}error .*value\/unavailable\n$/),
      })
      t.expect(kept.stderr).toContain(reason)
      t.expect([contents(known), contents(fresh)]).toEqual(before)
      t.expect(read(known)).toContain('alt="42"')
    },
  )

  test('is fetched beside others, under a bound, once, and without the token', async (t) => {
    const waiting = []
    let most = 0
    // Answers once no new request has come for a while, so that every request that can be open is.
    let timer = 0
    const hold = (_, response) => {
      most = Math.max(most, waiting.push(response))
      clearTimeout(timer)
      timer = setTimeout(
        () => waiting.splice(0).map((each) => each.end('{"a":1}')),
        waiting.length >= 6 ? 100 : 5000,
      )
    }
    const server = await serve(
      t,
      Object.fromEntries(Array.from({ length: 12 }, (_, index) => [`/${index}`, hold])),
    )
    const values = Array.from(
      { length: 24 },
      (_, index) => `  v${index}: {url: '${server.url}/${index % 12}', path: a}\n`,
    )
    t.expect(
      (await cli(projectWith(`assets: []\nvalues:\n${values.join('')}`), 'update', access(server)))
        .code,
    ).toBe(0)
    t.expect(most).toBe(6)
    t.expect(server.requests.map(({ headers }) => headers.authorization)).toEqual(
      Array(12).fill(undefined),
    )
  })

  test('is not asked by check or --no-refresh, so the world may change', async (t) => {
    const server = await serve(t, { '/n': '{"data":{"n":1}}' })
    const project = projectWith(manifest(server.url))
    await cli(project, 'update')
    server.routes['/n'] = '{"data":{"n":2}}'
    t.expect((await cli(project, 'check')).code).toBe(0)
    t.expect((await cli(project, ['update', '--no-refresh'])).stdout).toContain('up to date')
    t.expect(server.requests).toHaveLength(1)
    t.expect((await cli(project, 'update')).stdout).toContain('n: 1 → 2\n')
  })
})

describe.concurrent('a mirror', () => {
  const PNG = Buffer.from('89504e470d0a1a0a00ff', 'hex')

  async function mirrored(t) {
    const server = await serve(t, { '/l': badgeSvg('build', 'passing'), '/d': PNG })
    const project = projectWith(
      `- {alt: Build, srcLight: '${server.url}/l', srcDark: '${server.url}/d', mirror: true}`,
    )
    await cli(project, 'update')
    return { server, project }
  }

  test('is a committed copy, which follows the original', async (t) => {
    const { server, project } = await mirrored(t)
    t.expect(read(project)).toMatch(
      /srcset=".github\/assets\/build-light.svg".*srcset=".github\/assets\/build-dark.png"/,
    )
    t.expect(contents(project)['.github/assets/build-dark.png']).toBe(PNG.toString('latin1'))

    server.routes['/d'] = badgeSvg('build', 'failing')
    await cli(project, 'update')
    t.expect(Object.keys(contents(project)).filter((name) => name.includes('build'))).toEqual([
      '.github/assets/build-dark.svg',
      '.github/assets/build-light.svg',
    ])
  })

  test.for([
    503,
    '<!DOCTYPE html><html><svg/></html>',
    'Too many requests',
    '<svg xmlns="http://www.w3.org/2000/svg"><text>cut',
    '<svg onload="x()"/>',
    badgeSvg('404', 'badge not found'),
    ...[
      'retired badge',
      'no longer available',
      'INACCESSIBLE',
      'resource not found',
      'Unable to select next GitHub token from pool',
    ].map((text) => badgeSvg('a', text)),
    badgeSvg('go report', 'retired'),
    badgeSvg('build', 'https://github.com/badges/shields/issues/8671'),
  ])('is never replaced by %s', async (reply, t) => {
    const { server, project } = await mirrored(t)
    const before = contents(project)
    server.routes['/l'] = reply
    const isGone = /not found|retired|no longer|issues/.test(reply)
    t.expect(await cli(project, 'update')).toMatchObject({
      code: isGone ? 2 : 0,
      stderr: t.expect.stringContaining(isGone ? 'value/gone' : 'value/kept'),
    })
    t.expect(contents(project)).toEqual(before)
  })

  test('fails check when edited or missing, but not for a checkout’s CRLF', async (t) => {
    const { project } = await mirrored(t)
    const name = '.github/assets/build-light.svg'
    for (const [content, code] of [
      [read(project, name).replace('\n', '\r\n'), 0],
      ['<svg/>', 1],
      [null, 1],
    ]) {
      writeFiles(project, { [name]: content })
      t.expect((await cli(project, 'check')).code).toBe(code)
    }
    await cli(project, 'update')
    t.expect((await cli(project, 'check')).code).toBe(0)
  })
})
