// The keys of `badge:`.

import * as z from 'zod/mini'
import { STYLES } from '../../core/themes.js'
import { choice, expected, filledText, mapping, optional, required, text } from './fields.js'

export const styleSchema = choice(STYLES)

export const colorText = filledText('a colour')

const colorSchema = z.union(
  [
    colorText,
    mapping(() => ({
      value: required(filledText('the name of a value'), 'The value that picks the colour.'),
      steps: optional(
        z.record(z.string(), colorText, expected('a mapping of numbers or words to colours')),
        'Each number is where its colour starts; each word is a value to match. Default: by status.',
      ),
    })),
  ],
  expected('a colour, or `value` and `steps`'),
)

const look = () => ({
  label: optional(text(), 'The text on the left.'),
  color: optional(
    colorSchema,
    'Behind the message: a name, hex or CSS colour, or `value` and `steps`.',
  ),
  labelColor: optional(colorText, 'Behind the label.'),
  logo: optional(filledText(), 'The name of a simple-icons logo, or the path of an SVG.'),
  logoColor: optional(colorText, 'For a simple-icons logo.'),
})

const variantSchema = mapping(() => ({
  ...look(),
  message: optional(filledText(), 'The text on the right.'),
}))

export const badgeSchema = mapping(() => ({
  ...look(),
  message: required(filledText('a `message`'), 'The text on the right.'),
  style: optional(styleSchema, 'Default: the `style` option.'),
  light: optional(variantSchema, 'What differs on a light page.'),
  dark: optional(variantSchema, 'What differs on a dark page.'),
}))

export type Badge = z.output<typeof badgeSchema>
export type ColorRule = z.output<typeof colorSchema>
