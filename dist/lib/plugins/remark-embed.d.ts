import type { Root } from 'mdast';
import { type AssetEmbed, type EmbedOptions } from './embed.js';
export interface RemarkAssetEmbedOptions extends EmbedOptions {
    wrapClassName?: string | undefined;
}
/** Renders each node whose `data.assets` or `data.badges` holds assets, as one `html` node. */
export declare function remarkAssetEmbed(options?: RemarkAssetEmbedOptions): AssetEmbed<Root>;
