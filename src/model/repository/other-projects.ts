// Kinds of project whose files are not read. Each still outranks a package.json that is there for its tools.

import type { FileField } from './ecosystem.js'

interface OtherProject {
  file: RegExp
  /** Where such a project usually states its version. With no `file`, in the project's own. */
  version?: Partial<FileField> & ({ path: string } | { match: string })
}

export const OTHER_PROJECTS: readonly OtherProject[] = [
  {
    file: /^(?:build|settings)\.gradle(?:\.kts)?$/,
    version: { file: 'gradle.properties', path: 'version' },
  },
  { file: /^mix\.exs$/, version: { match: '(?:@version|version:) +"([^"]+)"' } },
  { file: /^DESCRIPTION$/, version: { match: '^Version: *(\\S+)' } },
  { file: /^Chart\.yaml$/, version: { path: 'version' } },
  { file: /^Project\.toml$/, version: { path: 'version' } },
  { file: /\.cabal$/, version: { match: '^[Vv]ersion: *(\\S+)' } },
  { file: /^CMakeLists\.txt$/, version: { match: 'project\\([^)]*VERSION\\s+([\\d.]+)' } },
  { file: /^(?:Package\.swift|build\.sbt|deps\.edn|project\.clj|meson\.build|build\.zig)$/ },
  { file: /^(?:Gemfile|pyproject\.toml|requirements\.txt|Pipfile|manage\.py)$/ },
]
