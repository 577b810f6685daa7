/** A shell turns a leading ~ or $HOME into the home folder. In a file, or in `--flag=~/x`, nothing has done that. */
export function expandHome(path: string, home: string): string {
  return path.replace(/^(~|\$HOME|\$\{HOME\})(?=$|[/\\])/, () => home)
}
