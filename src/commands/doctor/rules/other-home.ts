// A zone that a package registry cannot show as GitHub does.

import { memoizedFor } from '../../../platform/text/memoize.js'
import { quote } from '../../../platform/text/problem.js'
import { type RegistryFault, registryFaults } from '../registries.js'
import type { Page, Rule } from '../rule.js'
import type { ShownImage } from '../shown-images.js'

export const otherHome: Rule = {
  code: 'doctor/other-home',
  description:
    'npm, crates.io, pub.dev, PyPI, NuGet, Sphinx or the VS Code Marketplace cannot show the zone.',
  remedy: 'Set the option that [that site needs](zones.md#where-the-readme-is-shown).',
  fixDescription: 'Sets `baseUrl`, `outputUrl` or `format`. Nothing helps the Marketplace.',
  needs: 'package-files',

  async check(image, page) {
    return (await faultsOf(image, page)).map(({ message }) => message)
  },

  async fix(image, page) {
    const { options, registries } =
      (await faultsOf(image, page)).find((fault) => fault.options) ?? {}
    if (!options) return undefined
    return {
      summary: `Set ${Object.keys(options).map(quote).join(' and ')} for ${registries?.join(' and ')}.`,
      edits: [{ at: ['options'], set: options }],
    }
  },
}

const faultsOn = memoizedFor(registryFaults)

async function faultsOf(image: ShownImage, page: Page): Promise<RegistryFault[]> {
  return (await faultsOn(page)).filter((fault) => fault.image === image)
}
