import { spawn } from 'node:child_process'
import { once } from 'node:events'
import http from 'node:http'
import path from 'node:path'
import { pathToFileURL } from 'node:url'
import { test } from 'vitest'
import { openPage } from '../support/browser.js'
import { cli } from '../support/cli.js'
import { folder, README, writeFiles } from '../support/folder.js'
import { CLEAN_ENV, CLI, NODE } from '../support/process.js'

const FILES = {
  'README.md': `${README}\n> [!NOTE]\n> Mind this.\n\n| a |\n| - |\n| b |\n`,
  'assets.yml': '- {alt: First, badge: {message: a, dark: {message: a much longer one}}}',
}

test('the page shows each theme side by side, with badges that are not written yet', async (t) => {
  const project = folder(FILES)
  await cli(project, ['preview', '--output', 'page.html'])
  const page = await openPage(t, { colorScheme: 'dark' })
  await page.goto(pathToFileURL(path.join(project, 'page.html')).href)
  const [light, dark] = await page.$$eval('article', (articles) =>
    articles.map((article) => ({
      background: getComputedStyle(article).backgroundColor,
      box: article.getBoundingClientRect().toJSON(),
      badge: article.querySelector('img').naturalWidth,
      gfm: article.querySelectorAll('table, .markdown-alert-note').length,
    })),
  )
  t.expect(light).toMatchObject({
    background: 'rgb(255, 255, 255)',
    gfm: 2,
    box: { top: dark.box.top, right: dark.box.left },
  })
  t.expect(dark.background).toBe('rgb(13, 17, 23)')
  t.expect(light.badge).toBeGreaterThan(0)
  t.expect(dark.badge).toBeGreaterThan(light.badge * 2)
})

test('--watch reloads on a change, outlives a broken manifest and answers only loopback', async (t) => {
  const cwd = folder(FILES)
  const child = spawn(NODE, [CLI, 'preview', '--watch'], { cwd, env: CLEAN_ENV })
  t.onTestFinished(() => void child.kill())
  const [url] = /http:\/\/127\.0\.0\.1:\d+\//.exec(String(await once(child.stdout, 'data')))
  const page = await openPage(t)
  await page.goto(url)
  await page.waitForSelector('img[alt=First]')

  for (const [files, selector] of [
    [{ 'assets.yml': '- [' }, 'pre:has-text("Invalid YAML")'],
    [{ 'assets.yml': '- {alt: Second, badge: {message: b}}' }, 'img[alt=Second]'],
    [{ 'README.md': `${README}\n## Added\n` }, 'h2:has-text("Added")'],
  ]) {
    writeFiles(cwd, files)
    await page.waitForSelector(selector)
  }
  const [reply] = await once(http.get(url, { headers: { host: 'rebound.example:80' } }), 'response')
  t.expect(reply.statusCode).toBe(403)
})
