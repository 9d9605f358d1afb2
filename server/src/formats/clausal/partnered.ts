import { Partner } from "../../logic/propositional/partner";
import type { CheckRequest } from "../format";

export interface LogRequest extends CheckRequest {
  /** A second thread that is starting up. */
  readonly partner?: Partner;
}

/** Below this many bytes, a check is over before a second thread is of use. */
const PARTNER_FROM = { text: 2 << 20, binary: 1 << 20 };

/** Runs `check`, which reads and checks a clause log, with a second thread where that is allowed and pays. */
export function partnered<Result>(request: CheckRequest, check: (request: LogRequest) => Result): Result {
  const { proof, settings, host, keepWitnesses } = request;
  const isLarge = proof.length >= (proof.isBinary ? PARTNER_FROM.binary : PARTNER_FROM.text);
  if (!isLarge || settings.threads < 2 || keepWitnesses) return check(request);
  const partner = new Partner(host.script("propagation-thread"));
  try {
    return check({ ...request, partner });
  } finally {
    partner.dismiss();
  }
}
