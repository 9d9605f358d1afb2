import type { CheckRequest } from "../format";

export type LogRequest = CheckRequest;

export const partnered = <Result>(request: CheckRequest, check: (request: LogRequest) => Result): Result =>
  check(request);
