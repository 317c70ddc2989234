export declare const mavenService: {
    hosts: string[];
    presets: {
        maven: {
            shows: string;
            alt: string;
            name: string;
            form: {
                read: (path: string) => string;
                pattern: string;
                write(name: string): string;
            };
            href: string;
            shields: string;
            logo: string;
            also: string[];
            source: string;
        };
    };
};
