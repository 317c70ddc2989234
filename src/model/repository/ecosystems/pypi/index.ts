// pyproject.toml, setup.cfg and setup.py.

import { parse as parseToml } from 'smol-toml'
import { scalarText } from '../../../../platform/text/data-text.js'
import { joinPath } from '../../../../platform/text/paths.js'
import {
  type Ecosystem,
  type FileField,
  fieldFor,
  fieldsIn,
  parsedOrEmpty,
} from '../../ecosystem.js'
import { assignment, setupArgument } from './setup-py.js'
import { inSetupCall, versionOf } from './version.js'

export const pypi: Ecosystem = {
  preset: 'pypi',
  registry: 'PyPI',
  toolchain: { label: 'python', logo: 'python', labels: /^python$/i, syntax: 'python' },
  files: /^(?:pyproject\.toml|setup\.cfg)$|\.py$/,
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
    const inSetup = async (keyword: string): Promise<FileField[]> => {
      const { value, constant = keyword } = setupArgument(pyText, keyword) ?? {}
      const fields = [inSetupCall(py, keyword), { file: py, match: assignment(constant) }]
      return (value && (await fieldFor(value, fields, files))) || []
    }
    const name =
      inToml ?? inCfg ?? /^[\w.-]+$/.exec(setupArgument(pyText, 'name')?.value ?? '')?.[0]
    const file = inToml ? toml : inCfg ? cfg : py
    const texts = { toml: tomlText, cfg: cfgText, py: pyText }
    return [
      {
        name,
        file,
        published: !isPrivate,
        readme: readme && joinPath(folder, readme),
        facts: {
          version: () => versionOf({ folder, name: name ?? '', file, field, texts, files }),
          license: async () => [
            ...fieldsIn(toml, 'project.license', 'project.license.text', 'tool.poetry.license'),
            ...fieldsIn(cfg, 'metadata.license'),
            ...(await inSetup('license')),
          ],
          toolchain: async () => [
            ...fieldsIn(
              toml,
              'project.requires-python',
              'tool.poetry.dependencies.python',
              'tool.flit.metadata.requires-python',
            ),
            ...fieldsIn(cfg, 'options.python_requires'),
            ...(await inSetup('python_requires')),
          ],
        },
      },
    ]
  },
}
