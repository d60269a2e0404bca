/** Shell commands that make input for real tools in the current folder. */

/** Two commits, of which the second changes a line with a tab and wide text, and adds blanks at the end of another. */
export const MAKE_REPOSITORY = `git init -q -b main .
  commit() { git add -A; git -c user.name=test -c user.email=test@example.com commit -qm "$1"; }
  printf 'one\\n\\told 日本 text\\n' >file; commit First
  printf 'one  \\n\\tnew 日本 text\\n' >file; commit Second
`;

/** The manual page `sample.1`. */
export const MAKE_MANUAL =
  `printf '%s\\n' '.TH SAMPLE 1' '.SH NAME' 'sample \\- shows \\fBbold_name\\fR and \\fIfile_name\\fR' \\
  '.SH OPTIONS' '.TP' '.BI \\-\\-size= columns' 'Sets the width of the café.' >sample.1
`;
