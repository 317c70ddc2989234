// A tree as it will be once some files are written.
import { directoryOf, nameOf, relativePath, segmentsOf } from '../text/paths.js';
export function overlay(tree, changes) {
    async function list(directory) {
        const entries = new Map((await isFolder(directory)) ? await tree.list(directory) : []);
        for (const { path, after } of changes) {
            const [name = '', ...below] = segmentsOf(relativePath(directory, path));
            if (name === '..')
                continue;
            if (after)
                entries.set(name, below.length > 0 ? 'directory' : 'file');
            else if (below.length === 0)
                entries.delete(name);
        }
        return entries;
    }
    async function isFolder(path) {
        if (path === '')
            return true;
        const parent = directoryOf(path);
        return (await isFolder(parent)) && (await tree.list(parent)).get(nameOf(path)) === 'directory';
    }
    return {
        ...tree,
        list,
        read: async (path, limit) => changes.find((change) => change.path === path)?.after ?? tree.read(path, limit),
        readLink: (path) => tree.readLink(path),
    };
}
