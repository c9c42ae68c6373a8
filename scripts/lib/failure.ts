/** An error whose message is the whole story: one line with the cause and what to do. It is shown without a stack. */
export class Failure extends Error {}

export function errorCode(error: unknown): string | undefined {
  return typeof error === "object" && error && "code" in error ? String(error.code) : undefined
}
