export declare const cratesService: {
    hosts: string[];
    presets: {
        crates: {
            shows: string;
            alt: string;
            shields: string;
            logo: string;
            also: string[];
            source: string;
            name: string;
            href: string;
        };
        'crates-downloads': {
            shows: string;
            alt: string;
            shields: string;
            also: string[];
            source: string;
            name: string;
            href: string;
        };
        'crates-license': {
            shows: string;
            alt: string;
            shields: string;
            source: string;
            name: string;
            href: string;
        };
        'docs-rs': {
            shows: string;
            alt: string;
            href: string;
            shields: string;
            native: string;
            also: string[];
            source: string;
            name: string;
        };
    };
    badges: string[];
    pages: string[];
    packageName: string;
};
