import { encodeNamePath } from '../../../core/urls.js';
export declare const goService: {
    hosts: string[];
    presets: {
        'go-reference': {
            shows: string;
            alt: string;
            name: string;
            form: {
                pattern: string;
                write: typeof encodeNamePath;
            };
            href: string;
            shields: string;
            logo: string;
            native: string;
            alsoNative: string[];
            source: string;
        };
    };
    badges: string[];
    pages: string[];
};
