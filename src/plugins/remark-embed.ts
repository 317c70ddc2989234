// The remark plugin that renders the assets in a node's `data`.

import { h } from 'hastscript'
import type { Html, Root } from 'mdast'
import { tagsOf } from '../core/html.js'
import { type AssetEmbed, createEmbed, type EmbedOptions } from './embed.js'

export interface RemarkAssetEmbedOptions extends EmbedOptions {
  wrapClassName?: string | undefined
}

/** Renders each node whose `data.assets` or `data.badges` holds assets, as one `html` node. */
export function remarkAssetEmbed(options: RemarkAssetEmbedOptions = {}): AssetEmbed<Root> {
  return createEmbed(options, {
    accepts: () => true,
    nodesFor({ html }, wrapper): Html[] {
      if (!wrapper) return [{ type: 'html', value: html }]
      const [open, close] = tagsOf(h(wrapper, { className: options.wrapClassName || undefined }))
      return [{ type: 'html', value: `${open}\n${html}\n${close}` }]
    },
  })
}
