// Builds dist/, or the folder that is named.
import { execFileSync } from 'node:child_process'
import fs from 'node:fs'
import path from 'node:path'
import ncc from '@vercel/ncc'
import { transformSync } from 'esbuild'
import { minifySync } from 'oxc-minify'

const root = path.resolve(import.meta.dirname, '..')
const out = path.resolve(process.argv[2] ?? path.join(root, 'dist'))

function emit(name, content, mode = 0o644) {
  const file = path.join(out, name)
  fs.mkdirSync(path.dirname(file), { recursive: true })
  fs.writeFileSync(file, content, { mode })
}

function compile() {
  return ncc(path.join(root, 'src/bundle.ts'), {
    cache: false,
    quiet: true,
    // This is only for the code around the modules: V8 compiles `(function` in one pass, and an
    // arrow function in two.
    target: 'es5',
    // CommonJS starts sooner than a module does.
    esm: false,
    license: 'licenses.txt',

    // `npm run types` checks them.
    transpileOnly: true,
  })
}

/** badge-maker parses four large font tables as it loads, and most badges need only one. */
function withLazyFonts(source) {
  return source.replace(
    /('[\w ]+'): (createConsumer\(\s*__\w+_require__\(\d+\)\s*\))/g,
    'get $1() { return $2 }',
  )
}

/** This minifier also drops the functions that nothing calls, which each run would have to read. */
function minified(source) {
  const { code, errors } = minifySync('chunk.cjs', source, {
    compress: { target: 'node20' },
    // One letter beyond ASCII doubles a file's size in memory.
    codegen: { asciiOnly: true },
  })
  if (errors.length > 0) throw new Error(errors[0].message)
  // It puts every string in backticks, which V8 reads at a third of the speed.
  return transformSync(code, { minify: true }).code
}

function bundle({ code, assets }) {
  for (const [name, { source }] of Object.entries({ ...assets, 'index.js': { source: code } })) {
    if (name === 'package.json') continue
    // ncc's own minifier leaves the chunks as they are.
    emit(`bundle/${name}`, name.endsWith('.js') ? minified(withLazyFonts(String(source))) : source)
  }
  // ncc lists only the licences of code.
  const licences = ['github-markdown-css/license'].map(
    (file) => `${path.dirname(file)}\n${fs.readFileSync(`node_modules/${file}`, 'utf8')}`,
  )
  // A few have CRLF, which git would not keep.
  emit(
    'bundle/licenses.txt',
    [assets['licenses.txt'].source, ...licences].join('\n\n').replaceAll('\r\n', '\n'),
  )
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
  fs.readdirSync(out).some((name) => !/^(?:bundle|lib|cli.js|index.js|package.json)$/.test(name))
) {
  throw new Error(`${out} holds more than a build, so it was not replaced.`)
}
// An uncaught error would print the line that threw it, and ncc is one line of megabytes.
const compiled = await compile().catch((error) => {
  console.error(error.message)
  process.exit(1)
})
fs.rmSync(out, { recursive: true, force: true })
bundle(compiled)
library()
