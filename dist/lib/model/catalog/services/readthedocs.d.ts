export declare const readthedocsService: {
    presets: {
        readthedocs: {
            shows: string;
            alt: string;
            name: string;
            href: string;
            shields: string;
            native: string;
            alsoNative: string[];
            source: string;
        };
    };
    badges: string[];
    pages: string[];
    branchIsVersion: true;
};
