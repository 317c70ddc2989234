export declare const pypiService: {
    hosts: string[];
    presets: {
        pypi: {
            shows: string;
            alt: string;
            shields: string;
            logo: string;
            also: string[];
            source: string;
            name: string;
            href: string;
        };
        'pypi-downloads': {
            shows: string;
            alt: string;
            periods: {
                month: string;
                week: string;
                day: string;
            };
            shields: string;
            also: string[];
            source: string;
            name: string;
            href: string;
        };
        'pypi-license': {
            shows: string;
            alt: string;
            shields: string;
            also: string[];
            source: string;
            name: string;
            href: string;
        };
        python: {
            shows: string;
            alt: string;
            shields: string;
            also: string[];
            source: string;
            name: string;
            href: string;
        };
        pepy: {
            shows: string;
            alt: string;
            href: string;
            shields: string;
            native: string;
            alsoNative: string[];
            source: string;
            name: string;
        };
    };
    badges: string[];
    pages: string[];
    packageName: string;
};
