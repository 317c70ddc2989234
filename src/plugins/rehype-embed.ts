// The rehype plugin that renders the assets in an element's `data`.

import type { Root } from 'hast'
import { h, type Properties } from 'hastscript'
import { type AssetEmbed, createEmbed, type EmbedOptions } from './embed.js'

export interface RehypeAssetEmbedOptions extends EmbedOptions {
  wrapProperties?: Properties | undefined
}

/** Renders each element whose `data.assets` or `data.badges` holds assets, as hast nodes. */
export function rehypeAssetEmbed(options: RehypeAssetEmbedOptions = {}): AssetEmbed<Root> {
  return createEmbed(options, {
    accepts: (node) => node.type === 'element',
    nodesFor: ({ nodes }, wrapper) =>
      wrapper ? [h(wrapper, options.wrapProperties ?? {}, nodes)] : nodes,
  })
}
