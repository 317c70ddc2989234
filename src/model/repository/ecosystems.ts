// Every ecosystem, by the word that a preset's `name` has for it. A new one is a file in
// ecosystems/, and a line here. package.json comes last: many projects keep one only for tools.
import type { Ecosystem } from './ecosystem.js'
import { composer } from './ecosystems/composer.js'
import { crates } from './ecosystems/crates.js'
import { go } from './ecosystems/go.js'
import { maven } from './ecosystems/maven/index.js'
import { npm } from './ecosystems/npm.js'
import { nuget } from './ecosystems/nuget/index.js'
import { pub } from './ecosystems/pub.js'
import { pypi } from './ecosystems/pypi/index.js'
import { rubygems } from './ecosystems/rubygems.js'

export const ECOSYSTEMS: Record<string, Ecosystem> = {
  crates,
  pypi,
  go,
  maven,
  nuget,
  composer,
  rubygems,
  pub,
  npm,
}
