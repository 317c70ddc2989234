// Takes docs/preview.png: a pasted row, before and after `init --themed`, on both pages. shields.io's
// own library draws the images in its place, with made-up figures, so no request is made.
import { execFileSync } from 'node:child_process'
import fs from 'node:fs'
import os from 'node:os'
import path from 'node:path'
import { makeBadge } from 'badge-maker'
import { chromium } from 'playwright-core'
import rehypeStringify from 'rehype-stringify'
import { remark } from 'remark'
import remarkRehype from 'remark-rehype'
import * as icons from 'simple-icons'

const BADGES = {
  'github/actions/workflow/status/acme/widget/ci.yml': ['build', 'passing', 'brightgreen'],
  'npm/v/widget': ['npm', 'v2.4.0', 'blue'],
  'npm/dm/widget': ['downloads', '48k/month', 'brightgreen'],
  'codecov/c/github/acme/widget': ['coverage', '94%', 'green'],
  'david/acme/widget': ['david', 'no longer available', 'lightgrey'],
}

process.chdir(path.resolve(import.meta.dirname, '..'))
const scratch = fs.mkdtempSync(path.join(os.tmpdir(), 'picture-'))
const readme = path.join(scratch, 'README.md')
const before = Object.keys(BADGES)
  .map((route) => `![](https://img.shields.io/${route})`)
  .join('\n')
fs.writeFileSync(readme, before)
fs.writeFileSync(path.join(scratch, 'package.json'), '{"name":"widget","repository":"acme/widget"}')
execFileSync(process.execPath, ['dist/cli.js', 'init', '--themed', '--cwd', scratch])
const after = fs.readFileSync(readme, 'utf8')
fs.rmSync(scratch, { recursive: true })

function draw({ pathname, searchParams }) {
  const [label, message, color] = BADGES[pathname.slice(1)]
  const icon = Object.values(icons).find(({ slug }) => slug && slug === searchParams.get('logo'))
  const logo = icon?.svg.replace('<svg', `<svg fill="#${searchParams.get('logoColor')}"`)
  const labelColor = searchParams.get('labelColor') ?? '555'
  return makeBadge({
    label,
    message,
    color,
    labelColor,
    ...(logo && { logoBase64: `data:image/svg+xml;base64,${btoa(logo)}` }),
  })
}

const raw = { allowDangerousHtml: true }
const processor = remark().use(remarkRehype, raw).use(rehypeStringify, raw)
function pane(theme, colors) {
  const row = (text) =>
    String(processor.processSync(text)).replace(/\(prefers-color-scheme: (\w+)\)/g, (_, each) =>
      each === theme ? 'all' : 'not all',
    )
  return `<div style="padding: 4px 20px; ${colors}"><p>Before</p>${row(before)}<p>After <code>init --themed</code></p>${row(after)}</div>`
}

const executablePath =
  process.env.CHROMIUM ?? String(execFileSync('sh', ['-c', 'command -v chromium'])).trim()
const browser = await chromium.launch({ executablePath })
const page = await browser.newPage({ viewport: { width: 720, height: 200 }, deviceScaleFactor: 2 })
await page.route('**/*', (route) =>
  route.fulfill({ contentType: 'image/svg+xml', body: draw(new URL(route.request().url())) }),
)
await page.setContent(`<style>body { margin: 0; font: 13px sans-serif } p { margin: 8px 0 }</style>
${pane('light', 'background: #fff; color: #59636e')}${pane('dark', 'background: #0d1117; color: #9198a1')}`)
await page.screenshot({ path: 'docs/preview.png', fullPage: true })
await browser.close()
