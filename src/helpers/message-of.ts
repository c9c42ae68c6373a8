/** Also reads the plain copy of an error that a workflow throws. */
export function messageOf(error: unknown): string {
  const message = (error as { message?: unknown } | null | undefined)?.message
  return typeof message === "string" && message ? message : String(error)
}
