// The rehype plugin that renders the assets in an element's `data`.
import { h } from 'hastscript';
import { createEmbed } from './embed.js';
/** Renders each element whose `data.assets` or `data.badges` holds assets, as hast nodes. */
export function rehypeAssetEmbed(options = {}) {
    return createEmbed(options, {
        accepts: (node) => node.type === 'element',
        nodesFor: ({ nodes }, wrapper) => wrapper ? [h(wrapper, options.wrapProperties ?? {}, nodes)] : nodes,
    });
}
