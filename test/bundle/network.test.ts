// Values, mirrors and commits share one rule for retries, and the runner's proxy.

import http from 'node:http'
import net from 'node:net'
import { describe, test } from 'vitest'
import { folder, PROJECT, read, ZONE } from '../support/folder.js'
import { before, standIn, TOKEN } from '../support/github.js'
import { bundledCli } from '../support/process.js'
import { badgeSvg, serve } from '../support/server.js'

const manifest = (url) => `assets: [{alt: '\${n} \${stars}', src: '${url}/a.svg', mirror: true}]
values: {n: {url: '${url}/n', path: n}, stars: {github: stars}}`
const ROUTES = { '/n': '{"n":1}', '/a.svg': badgeSvg('a', 'b') }

async function world(t) {
  const github = await standIn(t, PROJECT)
  github.repo.facts = { stargazers_count: 2 }
  const env = { GITHUB_API_URL: github.url, GITHUB_TOKEN: TOKEN, GITHUB_REPOSITORY: 'acme/widget' }
  return { github, env }
}

describe.concurrent('a request', () => {
  test('that meets one 502 is sent again, after the wait that is asked for', async (t) => {
    const { github, env } = await world(t)
    github.intercept = before(/GET/, () => ({ status: 502, message: 'Bad Gateway' }))
    const server = await serve(t, {})
    for (const [route, body] of Object.entries(ROUTES)) {
      server.routes[route] = (_, response) => {
        server.routes[route] = body
        response.writeHead(502, { 'retry-after': '7' }).end()
      }
    }
    const project = folder({ 'README.md': ZONE, 'assets.yml': manifest(server.url) })
    t.expect(await bundledCli(project, 'update', { ...env, TEST_WAITS: 'waits' })).toMatchObject({
      code: 0,
      stderr: '',
    })
    t.expect(read(project)).toContain('alt="1 2"')
    t.expect(read(project, 'waits').match(/^7000$/gm)).toHaveLength(2)
  })

  test('that hangs is given up, and its value is kept or is an error', async (t) => {
    const server = await serve(t, { ...ROUTES })
    const files = {
      'README.md': ZONE,
      'assets.yml': `assets: [{alt: '\${n}', src: a}]\nvalues: {n: {url: '${server.url}/n', path: n}}`,
    }
    const [known, fresh] = [folder(files), folder(files)]
    await bundledCli(known, 'update')
    server.routes['/n'] = (_, response) => response.write('{')
    const results = [known, fresh].map((cwd) => bundledCli(cwd, 'update', { TEST_TIMEOUT: '200' }))
    t.expect(await Promise.all(results)).toMatchObject([
      { code: 0, stderr: t.expect.stringMatching(/10 s.*value\/kept\n$/) },
      { code: 2, stderr: t.expect.stringMatching(/10 s.*value\/unavailable\n$/) },
    ])
    t.expect([read(known), read(fresh)]).toEqual([t.expect.stringContaining('alt="1"'), ZONE])
  })

  test('goes through the proxy', async (t) => {
    const { github, env } = await world(t)
    const server = await serve(t, { ...ROUTES })
    const ports = { 'api.example': github.url, 'badges.example': server.url }
    const proxy = http.createServer().on('connect', ({ url }, socket) => {
      const target = net.connect(new URL(ports[url.split(':')[0]]).port, '127.0.0.1')
      socket.write('HTTP/1.1 200 OK\r\n\r\n')
      for (const [from, to] of [
        [socket, target],
        [target, socket],
      ])
        from.on('error', () => {}).pipe(to)
    })
    await new Promise((resolve) => proxy.listen(0, '127.0.0.1', resolve))
    t.onTestFinished(() => void proxy.close())

    const project = folder({ 'README.md': ZONE, 'assets.yml': manifest('http://badges.example') })
    const http_proxy = `http://127.0.0.1:${proxy.address().port}`
    t.expect(
      await bundledCli(project, 'update', {
        ...env,
        GITHUB_API_URL: 'http://api.example',
        http_proxy,
      }),
    ).toMatchObject({ code: 0, stderr: '' })
    t.expect(read(project)).toContain('alt="1 2"')
  })
})
