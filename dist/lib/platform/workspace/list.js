// Expands a list of paths and globs.
import { withSlashes } from '../text/paths.js';
import { expandGlob, globMatcher } from './glob.js';
import { inProject } from './workspace.js';
/** A pattern that starts with `!` takes out what the earlier ones found. */
export async function listFiles(workspace, root, patterns) {
    const found = new Map();
    for (const pattern of patterns.map(withSlashes)) {
        const name = inProject(root, pattern);
        // A folder may really be called `[id]` or `(docs)`.
        if (!/^!|[*?[{]|[@+!]\(/.test(pattern) || (await workspace.resolve(name)).kind) {
            found.set(name, true);
            continue;
        }
        if (pattern.startsWith('!')) {
            const excluded = globMatcher(root, pattern.slice(1));
            for (const path of found.keys())
                if (excluded(path))
                    found.delete(path);
        }
        else {
            for (const path of await expandGlob(workspace, root, pattern))
                found.set(path, found.get(path) ?? false);
        }
    }
    return [...found].map(([name, outright]) => ({ name, outright }));
}
