/** Something that only the operator can put right. The message says what and how, and is all that they are shown. */
export class SetupError extends Error {
  override name = 'SetupError'
}

const FILE_FAULTS: Readonly<Record<string, string>> = {
  EACCES: 'this user may not. Give it the right, or choose another place',
  EPERM: 'this user may not. Give it the right, or choose another place',
  EROFS: 'the disk is read-only. Choose another place',
  ENOSPC: 'the disk is full. Free some space',
  EDQUOT: "this user's quota is used up. Free some space",
  ENOTDIR: 'a part of that path is a file. Choose a folder',
  EEXIST: 'a file is in the way. Choose another place',
  EISDIR: 'it is a folder. Put a file there',
  ENOENT: 'it does not exist and cannot be made. Check the path',
}

/** A sentence and a next step for a fault of the file system. Undefined for any other error. */
export function explainFileError(error: unknown, path?: string): string | undefined {
  const { code = '', syscall, path: named } = (error ?? {}) as NodeJS.ErrnoException
  const fault = syscall && FILE_FAULTS[code]
  return fault ? `Cannot use ${path ?? named ?? 'a file'} (${code}): ${fault}.` : undefined
}
