// The scenarios prove nothing unless the stand-in is as strict as GitHub.
import { test } from 'vitest'
import { PROJECT } from './folder.js'
import { standIn, TOKEN } from './github.js'

test('the stand-in refuses unknown keys and rewinds, and closes an emptied pull request', async (t) => {
  const { repo, url } = await standIn(t, PROJECT)
  const send = async (method, path, body) => {
    const init = {
      method,
      headers: { authorization: `token ${TOKEN}` },
      body: JSON.stringify(body),
    }
    return (await fetch(`${url}/repos/acme/widget${path}`, init)).status
  }
  const sha = await repo.tip()
  await repo.push({ a: 'a' }, { branch: 'topic' })

  t.expect(await send('POST', '/git/trees', { baseTree: sha, tree: [] })).toBe(422)
  t.expect(await send('POST', '/pulls', { title: 'T', head: 'topic', base: 'main' })).toBe(201)
  t.expect(await send('PATCH', '/git/refs/heads/topic', { sha })).toBe(422)
  t.expect(repo.pulls[0].state).toBe('open')
  t.expect(await send('PATCH', '/git/refs/heads/topic', { sha, force: true })).toBe(200)
  t.expect(repo.pulls[0].state).toBe('closed')
})

test('git itself accepts every object that the stand-in writes', async (t) => {
  const { repo } = await standIn(t, { 'a.b': '', 'a/b': 'b', a0: { link: 'a.b' } })
  await repo.push({ 'a/b': null, 'é/run': { content: 'x', mode: 0o755 } })
  await repo.git(['fsck', '--strict'])
  t.expect(await repo.git(['ls-tree', '-r', '--format=%(objectmode)', 'main'])).toBe(
    '100644\n120000\n100755',
  )
})
