// The folder that generated images go to.
import { isAbsolutePath, joinPath, withSlashes } from '../../platform/text/paths.js';
import { fail, quote } from '../../platform/text/problem.js';
export function outputDirOf({ outputDir = '.github/assets' }) {
    if (isAbsolutePath(outputDir)) {
        fail('file/outside', `\`outputDir\` is ${quote(outputDir)}. Write it relative to the project root.`);
    }
    return joinPath(withSlashes(outputDir));
}
