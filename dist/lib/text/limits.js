import { fail } from './problem.js';
export const DOCUMENT_SIZE = { subject: 'a document', megabytes: 10 };
export const MANIFEST_SIZE = { subject: 'a manifest', megabytes: 1 };
export const DATA_FILE_SIZE = { subject: 'a data file', megabytes: 10 };
export const REPORT_SIZE = { subject: 'a report', megabytes: 100 };
export const DOWNLOAD_SIZE = { subject: 'a download', megabytes: 5 };
export const DOWNLOAD_SECONDS = 10;
export const MAX_VALUE_LENGTH = 1000;
export const MAX_ASSETS = 5000;
export const MAX_NESTING = 100;
export const MAX_YAML_NODES = 200_000;
export const MAX_YAML_DEPTH = 64;
export function bytesIn(limit) {
    return limit.megabytes * 1024 * 1024;
}
export function checkSize(size, limit, file) {
    if (size <= bytesIn(limit))
        return;
    fail('limit/size', `This is larger than ${limit.megabytes} MB, the limit for ${limit.subject}. Make it smaller.`, { file });
}
