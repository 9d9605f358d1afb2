// The questions and jobs of an analysis thread by name, with their types.
import type { Context } from "../../service/model";
import type { DocumentJobs } from "./document-jobs";
import type { FILE_JOBS } from "./file-jobs";
import type { QUESTIONS } from "./questions";

type Questions = typeof QUESTIONS;
type Jobs = typeof FILE_JOBS & Omit<DocumentJobs, "held">;

export type QuestionName = keyof Questions;
export type QuestionParams<Name extends QuestionName> = Parameters<Questions[Name]>[1];
export type Answer<Name extends QuestionName> = ReturnType<Questions[Name]>;

export type JobName = keyof Jobs;
export type JobParams<Name extends JobName> = Parameters<Jobs[Name]>[0];
export type JobResult<Name extends JobName> = Awaited<ReturnType<Jobs[Name]>>;
export type AnyJobs = Record<string, (params: unknown, context: Context) => unknown>;
