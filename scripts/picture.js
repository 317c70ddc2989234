// Takes docs/preview.png: the example project, as `readme-assets preview` shows it.
import { execFileSync } from 'node:child_process'
import fs from 'node:fs'
import os from 'node:os'
import path from 'node:path'
import { pathToFileURL } from 'node:url'
import { chromium } from 'playwright-core'

process.chdir(path.resolve(import.meta.dirname, '..'))
const scratch = fs.mkdtempSync(path.join(os.tmpdir(), 'picture-'))
const file = path.join(scratch, 'preview.html')
execFileSync(process.execPath, [
  'dist/cli.js',
  'preview',
  '--cwd',
  'fixtures/example',
  '--output',
  file,
])

const executablePath =
  process.env.CHROMIUM ?? String(execFileSync('sh', ['-c', 'command -v chromium'])).trim()
const browser = await chromium.launch({ executablePath })
const page = await browser.newPage({ viewport: { width: 880, height: 200 }, deviceScaleFactor: 2 })
await page.goto(pathToFileURL(file).href)
await page.screenshot({ path: 'docs/preview.png', fullPage: true })
await browser.close()
fs.rmSync(scratch, { recursive: true })
