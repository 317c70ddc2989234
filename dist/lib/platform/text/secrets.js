// Hides the secrets that people put into URLs, wherever we repeat one.
const USER_INFO = /(?<=:\/\/)(?!git@)([^\s/?#@:]{0,200}:)?[^\s/?#"'<>`]{1,1000}(?=@)/g;
// A URL inside another, as shields.io takes one, has its `?`, `&` and `=` percent-encoded.
const PARAMETER = /((?:[?&;#]|%3F|%26)(?:[\w.-]{0,40}(?:token|secret|password|passwd|pwd|key|signature|credentials?|jwt|auth|authorization)|sig)(?:=|%3D))[^\s&#"'<>()[\]`]+/gi;
export function maskSecrets(text) {
    return text.replace(USER_INFO, '$1***').replace(PARAMETER, '$1***');
}
