// OpenCover's XML, as OpenCover and coverlet write it. It counts sequence points.
import { memoized } from '../../../platform/text/memoize.js';
import { walkXml } from '../../../platform/text/xml.js';
import { addArm, addLine, sourceFile, tallyOf, } from '../report.js';
export const reader = {
    recognises: ({ root }) => root === 'CoverageSession',
    read({ text }) {
        const files = new Map();
        const byId = new Map();
        let stated = {};
        let methodFile;
        let skippedAt = Number.POSITIVE_INFINITY;
        walkXml(text, ['CoverageSession'], {
            open(name, attributes, { length: depth }) {
                if (depth > skippedAt)
                    return;
                skippedAt = attributes.skippedDueTo ? depth : Number.POSITIVE_INFINITY;
                const { uid, fullPath = '', fileid = methodFile, vc, sl, sc, ec, offset, path } = attributes;
                const file = byId.get(fileid);
                if (name === 'Summary' && depth === 1)
                    stated = statedIn(attributes);
                else if (name === 'File')
                    byId.set(uid, memoized(files, fullPath, () => sourceFile(fullPath)));
                else if (name === 'FileRef')
                    methodFile = uid;
                else if (name === 'BranchPoint' && file)
                    addArm(file, sl, [offset, path], vc);
                else if (name === 'SequencePoint' && file) {
                    // coverlet writes one point for a line, always in the same columns.
                    addLine(file, sc === undefined || (sc === '1' && ec === '2') ? Number(sl) : `${sl}.${sc}`, vc);
                }
            },
        });
        return { kind: 'coverage', files: [...files.values()], stated };
    },
};
function statedIn(summary) {
    return {
        lines: tallyOf(summary.visitedSequencePoints, summary.numSequencePoints),
        branches: tallyOf(summary.visitedBranchPoints, summary.numBranchPoints),
    };
}
