import { Refusal } from "../proof/refusal";

const CAUSES: Readonly<Record<string, string>> = {
  ENOENT: "no such file or folder",
  ENOTDIR: "part of the path is not a folder",
  EISDIR: "it is a folder",
  EACCES: "permission denied",
  EPERM: "permission denied",
  EROFS: "the file system is read-only",
  ENOSPC: "the disk is full",
  EDQUOT: "the disk quota is used up",
  EFBIG: "it exceeds the file size limit",
  ELOOP: "its links form a loop",
  ENAMETOOLONG: "the name is too long",
};

/** A system error as a refusal that names the file and the cause. Any other error is returned as it is. */
export function refusalFor(error: unknown, verb: "read" | "write" | "run", path: string): unknown {
  const { code, syscall, message } = error as NodeJS.ErrnoException;
  if (code === undefined || syscall === undefined) return error;
  return new Refusal(`Cannot ${verb} ${path}: ${CAUSES[code] ?? message}.`);
}
