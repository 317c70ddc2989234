import { parseManifest } from '../manifest/manifest.js';
import { dataText } from '../text/data-text.js';
import { MANIFEST_SIZE } from '../text/limits.js';
import { joinPath } from '../text/paths.js';
import { collecting, fail, quote } from '../text/problem.js';
import { listDocuments, readDocuments } from './documents.js';
import { Facts } from './facts.js';
import { readLockFile } from './lock-file.js';
export const MANIFEST_NAMES = [
    'assets.yml',
    'assets.yaml',
    '.github/assets.yml',
    '.github/assets.yaml',
];
export async function findManifest(workspace, root) {
    for (const name of MANIFEST_NAMES) {
        const path = joinPath(root, name);
        if ((await workspace.resolve(path)).kind === 'file')
            return path;
    }
    return undefined;
}
export async function hasManifest(workspace, { root, manifest }) {
    return manifest !== undefined || (await findManifest(workspace, root)) !== undefined;
}
export async function openSetup(workspace, request) {
    const chosen = request.manifest;
    const manifestPath = chosen?.path ?? (await findManifest(workspace, request.root));
    if (manifestPath === undefined) {
        fail('manifest/missing', `There is no manifest. Add one of ${MANIFEST_NAMES.map(quote).join(', ')}. \`readme-assets init\` writes one from your README.`);
    }
    const text = chosen && 'bytes' in chosen
        ? dataText(chosen.bytes, manifestPath)
        : await workspace.readText(manifestPath, MANIFEST_SIZE);
    if (text === undefined)
        missingManifest(manifestPath);
    const manifest = parseManifest(text, manifestPath);
    const lockFile = await readLockFile(workspace, manifestPath, chosen && 'bytes' in chosen ? request.root : undefined);
    return {
        workspace,
        request,
        manifest,
        manifestPath,
        lockFile,
        facts: new Facts(workspace, request, manifest),
    };
}
export function missingManifest(path) {
    fail('manifest/missing', `There is no manifest ${quote(path)}. Its path starts at the project root.`);
}
/** Throws a `ProblemError` only when there is no manifest to go by. */
export async function openProject(workspace, request) {
    const setup = await openSetup(workspace, request);
    const { manifest } = setup;
    const problems = [...manifest.problems];
    const listedAt = request.files ? {} : manifest.locate(['files']);
    const patterns = request.files ?? manifest.files;
    const names = await collecting(problems, () => listDocuments(workspace, request.root, patterns), listedAt);
    const documents = names ? await readDocuments(workspace, names, problems, listedAt) : [];
    return { ...setup, documents, problems };
}
