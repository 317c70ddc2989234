// A zone that a package registry cannot show as GitHub does.

import { quote } from '../../../platform/text/problem.js'
import { registryFaults } from '../evidence/registries.js'
import type { Rule } from '../rule.js'

export const otherHome: Rule = {
  code: 'doctor/other-home',
  description:
    'npm, crates.io, pub.dev, PyPI, NuGet, Sphinx or the VS Code Marketplace cannot show the zone.',
  remedy: 'Set the option that [that site needs](zones.md#where-the-readme-is-shown).',
  fixDescription: 'Sets `baseUrl`, `outputUrl` or `format`. Nothing helps the Marketplace.',
  needs: 'package-files',
  examples: [
    {
      given: 'PyPI shows the README too.',
      files: {
        'logo.svg': '<svg/>',
        'pyproject.toml': '[project]\nname = "widget"\nreadme = "README.md"\n',
      },
      isManifest: true,
      text: '- alt: Logo\n  src: logo.svg',
      fixed:
        'assets:\n- alt: Logo\n  src: logo.svg\noptions:\n  baseUrl: https://raw.githubusercontent.com/acme/widget/HEAD/\n  baseLinkUrl: https://github.com/acme/widget/blob/HEAD/',
    },
  ],

  examine: async (page, images) =>
    (await registryFaults(page)).flatMap(({ image, message, registries, options }) => {
      const fix = options && {
        summary: `Set ${Object.keys(options).map(quote).join(' and ')} for ${registries.join(' and ')}.`,
        edits: [{ at: ['options'], set: options }],
      }
      return images.includes(image) ? { reason: message, fix, image, place: image.place() } : []
    }),
}
