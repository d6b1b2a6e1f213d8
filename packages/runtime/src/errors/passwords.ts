/** What follows the user's name in an address, or in a string that starts with one, unless it is a port. */
const PASSWORD = /(?<=(?:\/\/|["'])[^\s/:"']*:)(?!\d+\/|\/\/)[^\s"']+(?=@)/g;

/** Source text, as long as before so that a caret still points right. */
export const maskPasswords = (source: string): string =>
  source.replace(PASSWORD, (secret) => "*".repeat(secret.length));

/** An address with its scheme. Even an invalid one may hold a password, with any characters. */
export const withoutPassword = (address: string): string => address.replace(/^(.*?\/\/[^/:]*:)(?!\d+\/).*@/s, "$1***@");
