// A project on the disk, as a workspace and a request.
import fs from 'node:fs';
import path from 'node:path';
import { MANIFEST_SIZE } from '../../platform/text/limits.js';
import { withSlashes } from '../../platform/text/paths.js';
import { isInside, repositoryAround } from '../../platform/workspace/checkout.js';
import { diskTree, readLimited, relativeTo } from '../../platform/workspace/disk.js';
import { isGitDirectory, Workspace } from '../../platform/workspace/workspace.js';
import { missingManifest } from './project.js';
export function localWorkspace(checkout) {
    return new Workspace({
        ...diskTree(checkout.directory),
        committedAmong: (paths) => checkout.git.committedAmong(paths),
    });
}
export function localRequest(checkout, { manifest, files }, env) {
    const project = path.join(checkout.directory, checkout.root);
    const fromRoot = (file) => path.isAbsolute(file) ? relativeTo(project, inRealFolder(file)) : file;
    return {
        root: checkout.root,
        manifest: manifest
            ? chooseManifest(checkout, path.resolve(project, withSlashes(manifest)))
            : undefined,
        files: files?.length ? files.map(fromRoot) : undefined,
        environment: {
            server: env.GITHUB_SERVER_URL?.replace(/\/+$/, '') || undefined,
            slug: env.GITHUB_REPOSITORY,
            git: checkout.git,
        },
    };
}
/** The path with its folder's symlinks followed, as the checkout's own path is. */
export function inRealFolder(file) {
    const folder = path.dirname(file);
    return fs.existsSync(folder) ? path.join(fs.realpathSync(folder), path.basename(file)) : file;
}
function chooseManifest(checkout, named) {
    const { directory } = checkout;
    const file = isInside(directory, named) ? named : inRealFolder(named);
    const relative = relativeTo(directory, file);
    // A second checkout inside this one is not part of this repository.
    const owner = repositoryAround(path.dirname(file), directory) ?? directory;
    const ours = isInside(directory, file) && (owner === directory || relative.split('/').some(isGitDirectory));
    return ours ? { path: relative } : sharedManifest(checkout, relative);
}
/** A manifest that is read from the disk, whichever tree the documents come from. */
export function sharedManifest({ directory }, relative) {
    const file = path.resolve(directory, relative);
    if (!fs.statSync(file, { throwIfNoEntry: false })?.isFile())
        missingManifest(relative);
    return { path: relative, bytes: readLimited(file, MANIFEST_SIZE, relative) };
}
