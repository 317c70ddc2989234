import { expect, test } from 'vitest'
import { maskSecrets } from '../../../src/platform/text/secrets.js'
import { cli } from '../../support/cli.js'
import { WIDGET } from '../../support/doctor.js'
import { folder, ZONE } from '../../support/folder.js'
import { standIn } from '../../support/github.js'
import { runAction } from '../../support/runner.js'

test.each([
  [
    'https://a.example/b.svg?token=SECRET&style=flat',
    'https://a.example/b.svg?token=***&style=flat',
  ],
  ['<img src="b.svg?a=1&amp;circle-token=SECRET">', '<img src="b.svg?a=1&amp;circle-token=***">'],
  ['![a](b.svg?api_key=SECRET)', '![a](b.svg?api_key=***)'],
  ['b?X-Amz-Signature=SECRET&sig=SECRET', 'b?X-Amz-Signature=***&sig=***'],
  ['endpoint?url=https%3A%2F%2Fa%3Ftoken%3DSECRET', 'endpoint?url=https%3A%2F%2Fa%3Ftoken%3D***'],
  ['https://bob:P@SSWORD@a.example/b', 'https://bob:***@a.example/b'],
  ['https://SECRET@a.example/b', 'https://***@a.example/b'],
  ['https://a.example/@acme/b?author=bob&keyword=c'],
  ['ssh://git@github.com/acme/widget.git'],
])('%s', (text, masked = text) => {
  expect(maskSecrets(text)).toBe(masked)
})

const URLS = [
  'https://david-dm.org/acme/widget.svg?token=SECRET',
  `https://bob:SECRET${'x'.repeat(400)}@david-dm.org/acme/gadget.svg`,
]
const ROW = URLS.map((url) => `![Dependencies](${url})\n`).join('')
const PROJECTS = {
  'a README': { ...WIDGET, 'README.md': `# Widget\n\n${ROW}` },
  'a manifest': { 'README.md': ZONE, 'assets.yml': JSON.stringify(URLS) },
  'a zone': { 'README.md': ZONE.replace('\n', `\n${ROW}`), 'assets.yml': 'assets: []' },
}

test.concurrent.for(Object.keys(PROJECTS))(
  'a secret in %s is repeated nowhere',
  async (name, t) => {
    const printed = []
    for (const args of ['doctor --offline', 'doctor --offline --fix --dry-run', 'check', 'update'])
      for (const flags of [[], ['--json']])
        printed.push(await cli(folder(PROJECTS[name]), [...args.split(' '), ...flags]))
    for (const mode of ['check', 'pull-request']) {
      const github = await standIn(t, PROJECTS[name])
      const { log, summary } = await runAction(github, { mode, doctor: 'fix' })
      printed.push(log, summary, github.repo.pulls)
    }
    t.expect(JSON.stringify(printed)).toContain('token=***')
    t.expect(JSON.stringify(printed)).not.toContain('SECRET')
  },
)
