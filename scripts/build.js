// Builds dist/, or the folder that is named.
import { execFileSync } from 'node:child_process'
import fs from 'node:fs'
import path from 'node:path'
import ncc from '@vercel/ncc'
import { transform } from 'esbuild'

const root = path.resolve(import.meta.dirname, '..')
const out = path.resolve(process.argv[2] ?? path.join(root, 'dist'))

function emit(name, content, mode = 0o644) {
  const file = path.join(out, name)
  fs.mkdirSync(path.dirname(file), { recursive: true })
  fs.writeFileSync(file, content, { mode })
}

async function bundle() {
  const { code, assets } = await ncc(path.join(root, 'src/bundle.ts'), {
    cache: false,
    quiet: true,
    target: 'es2022',
    // CommonJS starts sooner than a module does.
    esm: false,
    license: 'licenses.txt',
    // @actions/core's OIDC client, which we never call, would load all of undici on every run.
    externals: { './oidc-utils.js': 'node:os' },
  })
  for (const [name, { source }] of Object.entries({ ...assets, 'index.js': { source: code } })) {
    if (name === 'package.json') continue
    // ncc's own minifier leaves the chunks as they are.
    const minified =
      name.endsWith('.js') &&
      (await transform(String(source), { minify: true, target: 'node20', legalComments: 'none' }))
    emit(`bundle/${name}`, minified ? minified.code : String(source).replaceAll('\r\n', '\n'))
  }
  emit('package.json', '{ "type": "commonjs" }\n')
  emit('index.js', "require('./bundle/index.js').action()\n")
  emit('cli.js', "#!/usr/bin/env node\nrequire('./bundle/index.js').cli()\n", 0o755)
}

/** The library is not bundled, so that a program shares unified with it and shakes out the rest. */
function library() {
  const tsc = path.join(root, 'node_modules/typescript/bin/tsc')
  execFileSync(
    process.execPath,
    [tsc, '--project', 'tsconfig.lib.json', '--outDir', path.join(out, 'lib')],
    { stdio: 'inherit' },
  )
  emit('lib/package.json', '{ "type": "module", "sideEffects": false }\n')
}

process.chdir(root)
fs.rmSync(out, { recursive: true, force: true })
library()
// An uncaught error would print the line that threw it, and ncc is one line of megabytes.
await bundle().catch((error) => {
  console.error(error.message)
  process.exit(1)
})
