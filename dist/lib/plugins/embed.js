import { visit } from 'unist-util-visit';
import { isAssetValidationError } from '../core/errors.js';
import { renderAssetsDetailed } from '../core/render.js';
import { valueAt } from '../platform/text/data-text.js';
import { messageOf } from '../platform/text/problem.js';
import { SOURCE } from './messages.js';
export function createEmbed(options, host) {
    const { injectionMode = 'replace', wrapTagName = 'div' } = options;
    if (!['replace', 'append', 'wrap'].includes(injectionMode)) {
        throw new TypeError('injectionMode must be "replace", "append" or "wrap".');
    }
    if (!/^[a-z][\w.#-]*$/i.test(wrapTagName)) {
        throw new TypeError('wrapTagName must be the name of a tag.');
    }
    function transform(tree, file) {
        visit(tree, (node, index, parent) => {
            const result = host.accepts(node) ? renderPlaceholder(node, options, file) : undefined;
            if (!result)
                return undefined;
            const nodes = host.nodesFor(result, injectionMode === 'wrap' ? wrapTagName : undefined);
            const keep = injectionMode === 'append';
            if (!parent || index === undefined) {
                tree.children = [...(keep ? tree.children : []), ...nodes];
                return undefined;
            }
            parent.children.splice(index, 1, ...(keep ? [node] : []), ...nodes);
            return keep ? undefined : ['skip', index + nodes.length];
        });
    }
    const either = (tree, file) => valueAt(tree, ['type']) ? transform(tree, file) : transform;
    return either;
}
function renderPlaceholder(node, options, file) {
    const assets = valueAt(node.data, ['assets']) ?? valueAt(node.data, ['badges']);
    if (!assets)
        return undefined;
    const where = { place: node.position, source: SOURCE };
    try {
        const result = (options.renderAssets ?? renderAssetsDetailed)((Array.isArray(assets) ? assets : [assets]));
        Object.assign(node.data ?? {}, { assetRenderResult: result });
        return result;
    }
    catch (thrown) {
        if (!isAssetValidationError(thrown))
            file?.message(messageOf(thrown), where);
        else {
            for (const { message, path, code } of thrown.issues) {
                file?.message(path.length > 0 ? `${message} (path: ${path.join(' > ')})` : message, {
                    ...where,
                    ruleId: code,
                });
            }
        }
        return undefined;
    }
}
