import { Alert } from "@medusajs/ui"
import type { ReactElement } from "react"
import { useErrorMessage } from "../../hooks/use-error-message"

export function ActionError({ error, className }: { error: Error | null; className?: string }): ReactElement | null {
  const messageOf = useErrorMessage()
  if (!error) return null
  return (
    <div role="alert" className={className}>
      <Alert variant="error">{messageOf(error)}</Alert>
    </div>
  )
}
