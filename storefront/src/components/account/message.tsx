import type { ReactNode } from "react"
import { ERRORS, messageFor, NOTICES } from "@/lib/account/messages"
import type { Query } from "@/lib/account/paths"
import { Notice } from "../ui/notice"

/** The outcome of the step that led to this page. */
export async function Message({ query }: { query: Query }): Promise<ReactNode> {
  const { error, notice } = await query
  const [problem, success] = [messageFor(ERRORS, error), messageFor(NOTICES, notice)]
  return (problem || success) && <Notice kind={problem ? "error" : "success"}>{problem ?? success}</Notice>
}
