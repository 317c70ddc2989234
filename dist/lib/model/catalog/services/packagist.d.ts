export declare const packagistService: {
    hosts: string[];
    presets: {
        packagist: {
            shows: string;
            alt: string;
            shields: string;
            logo: string;
            also: string[];
            source: string;
            name: string;
            form: import("../service.js").NameForm;
            href: string;
        };
        'packagist-downloads': {
            shows: string;
            alt: string;
            periods: {
                total: string;
                month: string;
                day: string;
            };
            shields: string;
            also: string[];
            source: string;
            name: string;
            form: import("../service.js").NameForm;
            href: string;
        };
        'packagist-license': {
            shows: string;
            alt: string;
            shields: string;
            also: string[];
            source: string;
            name: string;
            form: import("../service.js").NameForm;
            href: string;
        };
        php: {
            shows: string;
            alt: string;
            shields: string;
            also: string[];
            source: string;
            name: string;
            form: import("../service.js").NameForm;
            href: string;
        };
    };
    badges: string[];
    packageName: string;
};
