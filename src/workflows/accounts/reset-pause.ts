import { sha256 } from "../../providers/facebook-auth/attempts"

// Each link cancels the one before it, so without a pause a stranger could flood a mailbox and spoil every link.
export const RESET_PAUSE_SECONDS = 60

export function resetPauseKey(email: string): string {
  return `password-reset:${sha256(email.toLowerCase())}`
}
