/** In DATA_DIR, it holds the master key of a bot that has no MASTER_KEY. */
export const MASTER_KEY_FILE = 'master.key'

/** A shell turns a leading ~ or $HOME into the home folder. In a file, or in `--flag=~/x`, nothing has done that. */
export function expandHome(path: string, home: string): string {
  return path.replace(/^(~|\$HOME|\$\{HOME\})(?=$|[/\\])/, () => home)
}
