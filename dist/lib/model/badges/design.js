// All that decides how a drawn badge looks.
export function isLogoFile(logo) {
    return /\.(?:svg|png|jpe?g|gif|webp|ico)$|[/\\]/i.test(logo);
}
export const IMAGE_EXTENSIONS = ['svg', 'png', 'gif', 'jpg', 'webp', 'avif'];
