export declare const nugetService: {
    presets: {
        nuget: {
            shows: string;
            alt: string;
            shields: string;
            logo: string;
            also: string[];
            name: string;
            href: string;
            source: string;
        };
        'nuget-prerelease': {
            shows: string;
            alt: string;
            shields: string;
            also: string[];
            name: string;
            href: string;
            source: string;
        };
        'nuget-downloads': {
            shows: string;
            alt: string;
            shields: string;
            also: string[];
            name: string;
            href: string;
            source: string;
        };
    };
    badges: string[];
    packageName: string;
};
