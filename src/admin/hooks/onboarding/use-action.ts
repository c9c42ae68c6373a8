import { toast } from "@medusajs/ui"
import { useMutation, useQueryClient } from "@tanstack/react-query"
import { useEffect, useRef } from "react"
import { sdk } from "../../lib/sdk"
import { useErrorMessage } from "../use-error-message"
import { ONBOARDING_KEY } from "./queries"

type Request = {
  name: string
  path: string
  method: "POST" | "DELETE"
  body?: Record<string, unknown>
  onDone?: (answer: never) => void
}

export type Action = {
  /** Sends a request under /admin/onboarding. `name` tells which button is busy. */
  send: <Answer>(
    name: string,
    path: string,
    options?: Partial<Pick<Request, "method" | "body">> & { onDone?: (answer: Answer) => void },
  ) => void
  /** Props for the button called `name`. */
  button: (name: string) => { isLoading: boolean; disabled: boolean }
  error: Error | null
}

// Any other request can change what the dashboard's own pages show.
const STATUS_ONLY = ["", "/restart"]

/** One request at a time. Whether it works or fails halfway, what it could have changed is read again. */
export function useAction(): Action {
  const client = useQueryClient()
  const messageOf = useErrorMessage()
  const isOnScreen = useRef(false)
  useEffect(() => {
    isOnScreen.current = true
    return () => {
      isOnScreen.current = false
    }
  }, [])

  const mutation = useMutation({
    mutationKey: [ONBOARDING_KEY],
    // Offline, react-query would otherwise hold the request back and show a spinner for ever.
    networkMode: "always",
    mutationFn: ({ path, method, body }: Request) =>
      sdk.client.fetch<never>(`/admin/onboarding${path}`, { method, body }),
    // The merchant may have moved to another page, where `error` has nowhere to be shown.
    onError: (error) => {
      if (!isOnScreen.current) toast.error(messageOf(error))
    },
    onSettled: async (answer, error, { path, onDone }) => {
      if (!STATUS_ONLY.includes(path))
        void client.invalidateQueries({ predicate: ({ queryKey }) => queryKey[0] !== ONBOARDING_KEY })
      const refreshed = client.invalidateQueries({ queryKey: [ONBOARDING_KEY] })
      if (error) return
      await refreshed
      onDone?.(answer as never)
    },
  })
  return {
    send: (name, path, options) => mutation.mutate({ name, path, method: "POST", ...options }),
    button: (name) => ({
      isLoading: mutation.isPending && mutation.variables.name === name,
      disabled: mutation.isPending,
    }),
    error: mutation.error,
  }
}
