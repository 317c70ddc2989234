// Builds dist/, or the folder that is named.
import { execFileSync } from 'node:child_process'
import fs from 'node:fs'
import path from 'node:path'
import ncc from '@vercel/ncc'
import { minify } from 'terser'

const root = path.resolve(import.meta.dirname, '..')
const out = path.resolve(process.argv[2] ?? path.join(root, 'dist'))

// Parts of dependencies that we never call, but that would be set up on every run. Each is swapped
// for a module that costs nothing.
const UNUSED = {
  // @actions/core's OIDC client and platform details, which load undici and child_process.
  './oidc-utils.js': 'node:os',
  './platform.js': 'node:os',
  // property-information's table of SVG attributes. No tree of ours keeps an SVG element.
  './lib/svg.js': './no-svg.js',
}

function emit(name, content, mode = 0o644) {
  const file = path.join(out, name)
  fs.mkdirSync(path.dirname(file), { recursive: true })
  fs.writeFileSync(file, content, { mode })
}

/** ncc's own minifier leaves the chunks as they are, with all their unused code. */
async function shrink(code) {
  // V8 compiles `(function` in one pass, and any other wrapper around a module in two. The made-up
  // call carries those brackets through the minifier.
  const marked = code.replace(
    /^\/\*\*\*\/ \((?:\((.*)\) =>|function\((.*)\)) \{$/gm,
    'EAGER(function ($1$2) {',
  )
  // One character beyond ASCII would double the size of the source in memory.
  const result = await minify(marked, {
    ecma: 2020,
    compress: { passes: 2 },
    format: { ascii_only: true, comments: false, wrap_func_args: false },
  })
  return result.code.replaceAll('EAGER(function', '(function')
}

async function bundle() {
  const { code, assets } = await ncc(path.join(root, 'src/bundle.ts'), {
    cache: false,
    quiet: true,
    target: 'es2022',
    // CommonJS starts sooner than a module does.
    esm: false,
    license: 'licenses.txt',
    externals: UNUSED,
  })
  for (const [name, { source }] of Object.entries({ ...assets, 'index.js': { source: code } })) {
    const text = String(source).replaceAll('\r\n', '\n')
    if (name !== 'package.json') {
      emit(`bundle/${name}`, name.endsWith('.js') ? await shrink(text) : text)
    }
  }
  // ncc lists only the licences of code.
  const cssLicence = fs.readFileSync('node_modules/github-markdown-css/license', 'utf8')
  fs.appendFileSync(path.join(out, 'bundle/licenses.txt'), `\n\ngithub-markdown-css\n${cssLicence}`)

  emit('bundle/no-svg.js', 'exports.svg = { normal: {}, property: {} }\n')
  emit('package.json', '{ "type": "commonjs" }\n')
  emit('index.js', "require('./bundle/index.js').action()\n")
  emit('cli.js', "#!/usr/bin/env node\nrequire('./bundle/index.js').cli()\n", 0o755)
}

/** The library is not bundled, so that a program shares unified with it and shakes out the rest. */
function library() {
  const args = ['--project', 'tsconfig.lib.json', '--outDir', path.join(out, 'lib')]
  execFileSync(process.execPath, ['node_modules/typescript/bin/tsc', ...args], { stdio: 'inherit' })
  emit('lib/package.json', '{ "type": "module", "sideEffects": false }\n')
}

process.chdir(root)
if (
  fs.existsSync(out) &&
  fs.readdirSync(out).some((name) => !/^(?:bundle|lib|cli\.js|index\.js|package\.json)$/.test(name))
) {
  throw new Error(`${out} holds more than a build, so it was not replaced.`)
}
fs.rmSync(out, { recursive: true, force: true })
library()
// An uncaught error would print the line that threw it, and ncc is one line of megabytes.
await bundle().catch((error) => {
  console.error(error.message)
  process.exit(1)
})
