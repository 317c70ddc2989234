// package.json, with npm's, Yarn's or pnpm's workspaces.
import { parse as parseYaml } from 'yaml';
import { scalarText } from '../../../platform/text/data-text.js';
import { directoryOf, joinPath } from '../../../platform/text/paths.js';
import { fieldsIn, fromTags, parsedOrEmpty, readmeIn, } from '../ecosystem.js';
export const npm = {
    preset: 'npm',
    registry: 'npm',
    toolchain: { label: 'node', logo: 'nodedotjs', labels: /^node(?:\.?js)?$/i, syntax: 'node' },
    files: /^package\.json$/,
    async packagesIn(folder, files) {
        if (!(await files.names(folder)).includes('package.json'))
            return [];
        const file = joinPath(folder, 'package.json');
        const [own, workspace] = [
            await files.text(file),
            await files.text(joinPath(folder, 'pnpm-workspace.yaml')),
        ];
        const field = parsedOrEmpty(() => JSON.parse(own));
        const patterns = field('workspaces.packages') ??
            field('workspaces') ??
            parsedOrEmpty(() => parseYaml(workspace))('packages');
        const members = await files.below(folder, patterns, 'package.json');
        return Promise.all([file, ...members].map((each) => packageAt(each, files)));
    },
};
async function packageAt(file, files) {
    const text = await files.text(file);
    const field = parsedOrEmpty(() => JSON.parse(text));
    // `npm init` writes `"main": "index.js"` whether or not there is such a file.
    const hasEntry = ['exports', 'bin', 'files', 'types', 'module', 'browser'].some(field) ||
        (field('main') ?? 'index.js') !== 'index.js' ||
        (await files.names(directoryOf(file))).includes('index.js');
    return {
        name: scalarText(field('name')),
        file,
        // An extension for VS Code goes to its Marketplace.
        published: field('private') !== true && !(field('engines.vscode') && field('publisher')),
        readme: await readmeIn(directoryOf(file), files),
        isHelper: !hasEntry,
        facts: {
            version: async () => (await isReleasedByTags(text, directoryOf(file), files))
                ? fromTags(file, 'semantic-release')
                : fieldsIn(file, 'version'),
            license: fieldsIn(file, 'license'),
            toolchain: fieldsIn(file, 'engines.node'),
        },
    };
}
/** semantic-release writes the version back only with its plugin for git. */
async function isReleasedByTags(text, folder, files) {
    const names = (await files.names(folder)).filter((name) => /^(?:\.releaserc|release\.config\.)/.test(name));
    const settings = await Promise.all(names.map((name) => files.text(joinPath(folder, name))));
    const all = [text, ...settings].join();
    return (/"semantic-release" *:/.test(text) &&
        !/@semantic-release\/git\b|"?extends"? *:.*semantic-release/.test(all));
}
