import { chromium } from 'playwright-core'
import { run } from './process.js'

/** A page in the Chromium that CHROMIUM names, or the one on PATH. It reaches loopback only. */
export async function openPage(test, options) {
  const executablePath =
    process.env.CHROMIUM ??
    (await run('sh', ['-c', 'command -v chromium || command -v chromium-browser'])).stdout.trim()
  const args = [
    '--disable-gpu',
    '--disable-quic',
    '--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1',
  ]
  const browser = await chromium.launch({ executablePath, args })
  test.onTestFinished(() => browser.close())
  return browser.newPage(options)
}
