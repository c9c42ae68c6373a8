import { createHmac, randomBytes } from "node:crypto"
import { sameBytes } from "./signed-request"

// A deletion is finished before it is answered, so its code can carry the result, and nothing about the person is kept.

const OUTCOMES = ["nothing_held", "connection_deleted", "account_deleted"] as const

export type DeletionOutcome = (typeof OUTCOMES)[number]
export type Deletion = { outcome: DeletionOutcome; at: Date }

function sealOf(content: string, secret: string): string {
  return createHmac("sha256", secret).update(`data-deletion:${content}`).digest("hex").slice(0, 16)
}

export function writeConfirmationCode({ outcome, at }: Deletion, secret: string): string {
  const seconds = Math.floor(at.getTime() / 1000).toString(36)
  const content = `${OUTCOMES.indexOf(outcome)}${seconds.padStart(7, "0")}${randomBytes(4).toString("hex")}`
  return content + sealOf(content, secret)
}

export function readConfirmationCode(code: string, secret: string): Deletion | undefined {
  const content = code.slice(0, 16)
  if (!sameBytes(Buffer.from(code.slice(16)), Buffer.from(sealOf(content, secret)))) return undefined
  return { outcome: OUTCOMES[Number(content[0])], at: new Date(parseInt(content.slice(1, 8), 36) * 1000) }
}
