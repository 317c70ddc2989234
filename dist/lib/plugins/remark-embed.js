// The remark plugin that renders the assets in a node's `data`.
import { h } from 'hastscript';
import { tagsOf } from '../core/html.js';
import { createEmbed } from './embed.js';
/** Renders each node whose `data.assets` or `data.badges` holds assets, as one `html` node. */
export function remarkAssetEmbed(options = {}) {
    return createEmbed(options, {
        accepts: () => true,
        nodesFor({ html }, wrapper) {
            if (!wrapper)
                return [{ type: 'html', value: html }];
            const [open, close] = tagsOf(h(wrapper, { className: options.wrapClassName || undefined }));
            return [{ type: 'html', value: `${open}\n${html}\n${close}` }];
        },
    });
}
