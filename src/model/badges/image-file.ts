// Tells what a downloaded image is, and whether it is fit to show.

import { roughText } from '../../platform/text/encoding.js'
import { fail } from '../../platform/text/problem.js'
import { walkXml } from '../../platform/text/xml.js'
import type { IMAGE_EXTENSIONS } from './design.js'

export interface Inspected {
  extension: (typeof IMAGE_EXTENSIONS)[number]
  /** The error that a badge shows in place of its message, though it answered 200. */
  error?: { text: string; isTransient: boolean } | undefined
  scripted?: boolean
}

const SIGNATURES: ReadonlyArray<[Inspected['extension'], RegExp]> = [
  ['png', /^\x89PNG/],
  ['gif', /^GIF8/],
  ['jpg', /^\xff\xd8\xff/],
  ['webp', /^RIFF.{4}WEBP/s],
  ['avif', /^.{4}ftypavi/s],
]

const TRANSIENT_ERROR =
  /^inaccessible$|unable to select next github token|rate limit(?:ed| exceeded)|^(?:upstream )?timeout$|temporarily unavailable/i
const PERMANENT_ERROR =
  /not found$|retired badge|no longer available|^(?:go report: )?retired$|^invalid(?: response data| query parameter.*)?$|github\.com\/badges\/shields\/(?:issues|pull)\//i

/**
 * Goes by the bytes, since servers mislabel them. Throws for what is no image, or a damaged SVG.
 */
export function inspectImage(bytes: Uint8Array): Inspected {
  const head = String.fromCharCode(...bytes.subarray(0, 16))
  const extension = SIGNATURES.find(([, signature]) => signature.test(head))?.[0]
  if (extension) return { extension }

  const text = roughText(bytes)
  if (!text.includes('<svg') || /^\s*(?:<!doctype html|<html)/i.test(text)) {
    fail('file/not-an-image', 'the reply is not an image')
  }
  const texts: string[] = []
  let scripted = false
  walkXml(text, ['svg'], {
    open(name, attributes) {
      const handlers = Object.entries(attributes).filter(
        ([key, value]) => /^on/i.test(key) || /^\s*javascript:/i.test(value),
      )
      scripted ||= /(?:^|:)script$/i.test(name) || handlers.length > 0
    },
    text(content, parents) {
      if (parents.at(-1) !== 'style') {
        texts.push(content.trim(), content.replace(/^.*?: /s, '').trim())
      }
    },
  })
  const shown = texts.find((each) => TRANSIENT_ERROR.test(each) || PERMANENT_ERROR.test(each))
  return {
    extension: 'svg',
    scripted,
    error:
      shown === undefined ? undefined : { text: shown, isTransient: TRANSIENT_ERROR.test(shown) },
  }
}
