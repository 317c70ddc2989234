import { encodeNamePath } from '../../../core/urls.js';
export declare const npmService: {
    hosts: string[];
    presets: {
        npm: {
            shows: string;
            alt: string;
            shields: string;
            logo: string;
            also: string[];
            source: string;
            name: string;
            form: {
                pattern: string;
                write: typeof encodeNamePath;
            };
            href: string;
        };
        'npm-downloads': {
            shows: string;
            alt: string;
            periods: {
                month: string;
                week: string;
                year: string;
                total: string;
            };
            shields: string;
            logo: string;
            also: string[];
            source: string;
            name: string;
            form: {
                pattern: string;
                write: typeof encodeNamePath;
            };
            href: string;
        };
        'npm-license': {
            shows: string;
            alt: string;
            shields: string;
            also: string[];
            source: string;
            name: string;
            form: {
                pattern: string;
                write: typeof encodeNamePath;
            };
            href: string;
        };
        node: {
            shows: string;
            alt: string;
            shields: string;
            also: string[];
            source: string;
            name: string;
            form: {
                pattern: string;
                write: typeof encodeNamePath;
            };
            href: string;
        };
        'bundle-size': {
            shows: string;
            alt: string;
            href: string;
            shields: string;
            also: string[];
            source: string;
            name: string;
            form: {
                pattern: string;
                write: typeof encodeNamePath;
            };
        };
        'npm-card': {
            shows: string;
            alt: string;
            native: string;
            source: string;
            name: string;
            form: {
                pattern: string;
                write: typeof encodeNamePath;
            };
            href: string;
        };
    };
    badges: string[];
    pages: string[];
    packageName: string;
};
