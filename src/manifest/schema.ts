// One schema gives the manifest's types, its checks and its JSON Schema.
import * as z from 'zod/mini'
import { DIMENSION } from '../core/validate.js'
import {
  annotated,
  choice,
  expected,
  filledText,
  flag,
  mapping,
  oneOrMore,
  optional,
  text,
} from './fields.js'

const theme = choice(['light', 'dark'])
const url = filledText('a URL or a path')
const size = text('a number of pixels or a percentage', DIMENSION)
const repository = text('`OWNER/NAME`', /^[\w.-]+\/[\w.-]+$/)

export const optionsSchema = mapping({
  align: optional(choice(['left', 'center', 'right', 'none']), 'How the rows are aligned.'),
  baseTheme: optional(theme, 'The variant that the fallback image shows. Default: light.'),
  includeThemedPicture: optional(flag(), 'False turns theming off.'),
  singleLineOutput: optional(flag(), 'Write all of a zone’s content on one line.'),
  baseUrl: optional(
    text('an http or https URL', /^https?:\/\/\S/),
    'The URL of the project root. Makes relative URLs absolute, for package registries.',
  ),
  markdownlint: optional(flag(), 'Add comments that turn markdownlint off inside the zone.'),
})

const assetSchema = mapping({
  alt: optional(text(), 'What the image says, for those who cannot see it.'),
  href: optional(url, 'Where the image links to.'),
  title: optional(text(), 'A tooltip.'),
  src: optional(url, 'One image for both themes.'),
  srcLight: optional(url, 'The image on a light page.'),
  srcDark: optional(url, 'The image on a dark page.'),
  baseTheme: optional(theme, 'The variant that the fallback image shows.'),
  includeThemedPicture: optional(flag(), 'False shows only the fallback image.'),
  width: optional(size, 'In pixels, or a percentage.'),
  height: optional(size, 'In pixels, or a percentage.'),
  id: optional(filledText(), 'A name for the asset.'),
  metadata: optional(
    z.record(z.string(), z.unknown(), expected('a mapping')),
    'Your own notes. Never rendered.',
  ),
})

const entriesSchema = z.array(
  z.union(
    [
      annotated(z.string(), {
        description: '`break` starts a new row. Anything else is an image’s URL or path.',
      }),
      assetSchema,
    ],
    expected('an asset, an image URL or `break`'),
  ),
  expected('a list, with `- ` before each asset'),
)

const sectionSchema = z.union(
  [
    entriesSchema,
    mapping({
      options: optional(optionsSchema, 'Options that differ from the top-level ones.'),
      assets: optional(entriesSchema, 'The section’s images, in order.'),
    }),
  ],
  expected('`assets` and `options`, or a list of assets'),
)

export const manifestSchema = z.union(
  [
    entriesSchema,
    mapping({
      $schema: optional(text(), 'The JSON Schema, for editors.'),
      files: optional(
        oneOrMore(filledText('a path or a glob')),
        'The documents to update: paths or globs. Default: the root README.',
      ),
      repository: optional(
        repository,
        'OWNER/NAME. Default: package.json, then GITHUB_REPOSITORY, then the origin remote.',
      ),
      options: optional(optionsSchema, 'Options for every zone.'),
      assets: optional(entriesSchema, 'The images of a zone that names no section, in order.'),
      sections: optional(
        z.record(z.string(), sectionSchema, expected('a mapping of names to sections')),
        'More lists, each for the zones that say `section=NAME`.',
      ),
    }),
  ],
  expected('a list of assets, or a mapping with `assets:`'),
)

export type Options = z.output<typeof optionsSchema>
export type AssetEntry = z.output<typeof assetSchema>
export type ManifestData = z.output<typeof manifestSchema>
