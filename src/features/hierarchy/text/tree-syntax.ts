const CORNER = String.raw`[├└┣┗╰╠╚][─━═┄]*[┬┳]?|[|+\`\\](?:-{2,}|-(?= )|─+|_{2,4})`;

/** The vertical lines, and then the branch that leads to a name. */
export const BRANCH = new RegExp(`^([ │┃║|¦]*?)(${CORNER}) *`);
export const MARGIN = /^[ │┃║|¦]*/;

/** The command itself, copied with its prompt. */
export const COMMAND = /^ *(?:\S{0,200} ?[$%>❯]|PS .{0,200}>) ?tree(?: |$)/;
/** Windows names the volume in two lines, in the user's language. This is the second. */
export const VOLUME_SERIAL = / [\dA-F]{4}[-:][\dA-F]{4}$/;
export const DRIVE = /^ *[A-Z]:[.\\]/;
export const SUMMARY =
  /^ *(?:(?:[\d.]+\w?(?: bytes)? used in )?\d+ director(?:y|ies)(?:, \d+ files?)?|No subfolders exist)$/;
