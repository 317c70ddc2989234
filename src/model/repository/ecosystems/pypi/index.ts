// pyproject.toml, setup.cfg and setup.py.

import { parse as parseToml } from 'smol-toml'
import { scalarText } from '../../../platform/text/data-text.js'
import { joinPath } from '../../../platform/text/paths.js'
import { escapeRegExp } from '../../../platform/text/suggest.js'
import { type Ecosystem, type FileField, fieldsIn, parsedOrEmpty } from '../ecosystem.js'

export const pypi: Ecosystem = {
  preset: 'pypi',
  registry: 'PyPI',
  toolchain: { label: 'python', logo: 'python', labels: /^python$/i },
  async packagesIn(folder, files) {
    const [toml = '', cfg = '', py = ''] = ['pyproject.toml', 'setup.cfg', 'setup.py'].map((name) =>
      joinPath(folder, name),
    )
    const [tomlText, cfgText, pyText] = [
      await files.text(toml),
      await files.text(cfg),
      await files.text(py),
    ]
    const field = parsedOrEmpty(() => parseToml(tomlText))
    const inCfg = /^\[metadata\]\s*\n(?:(?!\[).*\n)*?name *[=:] *([\w.-]+)/m.exec(cfgText)?.[1]
    const inToml = scalarText(
      field('project.name') ?? field('tool.poetry.name') ?? field('tool.flit.metadata.dist-name'),
    )
    const hasSetup = /\bsetup\s*\(/.test(pyText)
    if (!inToml && !inCfg && !hasSetup) return []

    const readme =
      scalarText(
        field('project.readme.file') ?? field('project.readme') ?? field('tool.poetry.readme'),
      ) ?? /README\.\w+/i.exec(tomlText + cfgText + pyText)?.[0]
    const isPrivate =
      /Private *:: *Do Not Upload/i.test(tomlText + cfgText + pyText) ||
      field('tool.poetry.package-mode') === false ||
      field('tool.uv.package') === false
    const inSetup = (keyword: string): FileField => ({
      file: py,
      match: `^\\s*${keyword} *= *["']([^"']+)["'],`,
    })
    return [
      {
        name: inToml ?? inCfg ?? setupName(pyText),
        file: inToml ? toml : inCfg ? cfg : py,
        published: !isPrivate,
        readme: readme && joinPath(folder, readme),
        facts: {
          version: [
            ...fieldsIn(toml, 'project.version', 'tool.poetry.version'),
            { file: cfg, match: '^version *[=:] *(\\d\\S*)' },
            inSetup('version'),
          ],
          license: [
            ...fieldsIn(toml, 'project.license', 'project.license.text', 'tool.poetry.license'),
            ...fieldsIn(cfg, 'metadata.license'),
            inSetup('license'),
          ],
          toolchain: [
            ...fieldsIn(toml, 'project.requires-python', 'tool.poetry.dependencies.python'),
            ...fieldsIn(cfg, 'options.python_requires'),
            inSetup('python_requires'),
          ],
        },
      },
    ]
  },
}

/** The `name` that `setup(…)` itself is given: a literal, or a constant that is set once. */
function setupName(text: string): string | undefined {
  const call = [...text.matchAll(/(?<!def )\bsetup\s*\(/g)].at(-1)
  const tokens = text
    .slice(call?.index)
    .matchAll(
      /#.*|\bname *= *(["'][\w.-]+["']|\w+) *(?=[,)\n])|"""[\s\S]*?"""|"[^"\n]*"|'[^'\n]*'|[()[\]{}]/g,
    )
  let depth = 0
  for (const [token, value] of tokens) {
    if (value && depth === 1) {
      const constants = [
        ...text.matchAll(new RegExp(`^${escapeRegExp(value)} *= *["']([\\w.-]+)["'] *$`, 'gm')),
      ]
      return /^["']/.test(value)
        ? value.slice(1, -1)
        : constants.length === 1
          ? constants[0]?.[1]
          : undefined
    }
    if ('([{'.includes(token)) depth++
    else if (')]}'.includes(token) && --depth === 0) break
  }
  return undefined
}
