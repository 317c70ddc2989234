// Cargo.toml, and the members of a workspace.
import { parse as parseToml } from 'smol-toml';
import { scalarText } from '../../../platform/text/data-text.js';
import { ancestry, directoryOf, joinPath } from '../../../platform/text/paths.js';
import { parsedOrEmpty } from '../ecosystem.js';
export const crates = {
    preset: 'crates',
    registry: 'crates.io',
    toolchain: {
        label: 'rust',
        logo: 'rust',
        labels: /^(?:rustc?|msrv|min(?:imum)? rustc?)$/i,
        syntax: 'node',
    },
    files: /^Cargo\.toml$/,
    async packagesIn(folder, files) {
        const file = joinPath(folder, 'Cargo.toml');
        const members = await files.below(folder, (await read(file, files))('workspace.members'), 'Cargo.toml');
        return (await Promise.all([file, ...members].map((each) => packageAt(each, files)))).flat();
    },
};
/** The native half of a package for Python, Node or Ruby. */
function isExtension(field) {
    return ['pyo3', 'napi', 'neon', 'magnus'].some((name) => field(`dependencies.${name}`) && !field(`dependencies.${name}.optional`));
}
async function read(file, files) {
    const text = await files.text(file);
    return parsedOrEmpty(() => parseToml(text));
}
async function packageAt(file, files) {
    const field = await read(file, files);
    if (!field('package'))
        return [];
    let root = file;
    for (const folder of ancestry(directoryOf(file))) {
        root = joinPath(folder, 'Cargo.toml');
        if ((await read(root, files))('workspace'))
            break;
    }
    // `version.workspace = true` takes it from the root.
    const placeOf = (key) => field(`package.${key}.workspace`)
        ? { file: root, path: `workspace.package.${key}` }
        : { file, path: `package.${key}` };
    const settingOf = async (key) => (await read(placeOf(key).file, files))(placeOf(key).path);
    const [publish = true, readme = 'README.md'] = [
        await settingOf('publish'),
        await settingOf('readme'),
    ];
    return [
        {
            name: scalarText(field('package.name')),
            file,
            published: Array.isArray(publish) ? publish.includes('crates-io') : publish !== false,
            isHelper: isExtension(field),
            readme: typeof readme === 'string'
                ? joinPath(directoryOf(placeOf('readme').file), readme)
                : undefined,
            facts: {
                version: [placeOf('version')],
                license: [placeOf('license')],
                toolchain: [placeOf('rust-version')],
            },
        },
    ];
}
