// The library's builder: assets to HTML or to nodes.
import { serialize, serializeIndented, text } from './html.js';
import { buildNode, themingOf } from './nodes.js';
import { normalizeAssets } from './validate.js';
export function renderAssetsDetailed(input, overrides) {
    const options = resolveOptions(overrides);
    const assets = normalizeAssets(input).map((asset) => renderChecked(asset, options));
    const separator = options.singleLineOutput ? ' ' : '\n';
    return {
        assets,
        nodes: assets.flatMap(({ node }, index) => (index === 0 ? [node] : [text(separator), node])),
        html: assets.map(({ html }) => html).join(separator),
        options,
    };
}
export function renderAssetDetailed(input, overrides) {
    return renderAssetsDetailed([input], overrides).assets[0];
}
export function renderAssets(input, overrides) {
    return renderAssetsDetailed(input, overrides).html;
}
export function renderAsset(input, overrides) {
    return renderAssetDetailed(input, overrides).html;
}
/** hast nodes, with text nodes as separators. */
export function buildAssetNodes(input, overrides) {
    return renderAssetsDetailed(input, overrides).nodes;
}
function resolveOptions(overrides) {
    const singleLineOutput = overrides?.singleLineOutput ?? false;
    return {
        includeThemedPicture: overrides?.includeThemedPicture ?? true,
        baseTheme: overrides?.baseTheme ?? 'dark',
        singleLineOutput,
        indent: overrides?.indent ?? (singleLineOutput ? undefined : ''),
    };
}
function renderChecked(asset, shared) {
    const options = { ...shared, ...themingOf(asset, shared) };
    const node = buildNode(asset, options);
    const html = options.singleLineOutput
        ? serialize(node)
        : serializeIndented(node, options.indent ?? '');
    return { asset, options, node, html };
}
