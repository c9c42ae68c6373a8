import { FetchError } from "@medusajs/js-sdk"
import { useQuery, type UseQueryResult } from "@tanstack/react-query"
import { sdk } from "../../lib/sdk"
import { LIVE } from "./queries"

type Answer = { count?: number; configured?: boolean; facebook?: { configured: boolean } }

// Features do not import each other, so each is asked through its own admin route.
export const NEXT_STEPS = {
  design: {
    route: "/admin/storefront-designs?is_live=true",
    page: "/storefront-design",
    isDone: ({ count = 0 }: Answer) => count > 0,
  },
  facebook: {
    route: "/admin/facebook",
    page: "/settings/facebook",
    isDone: ({ facebook }: Answer) => !!facebook?.configured,
  },
  erpnext: { route: "/admin/erpnext/settings", page: "/erpnext", isDone: ({ configured }: Answer) => !!configured },
}

export type NextStepId = keyof typeof NEXT_STEPS

export type NextStepState = "done" | "open" | "unavailable"

export function useNextStep(id: NextStepId): UseQueryResult<NextStepState> {
  const { route, isDone } = NEXT_STEPS[id]
  return useQuery({
    ...LIVE,
    queryKey: ["next-step", id],
    queryFn: async (): Promise<NextStepState> => {
      try {
        return isDone(await sdk.client.fetch<Answer>(route)) ? "done" : "open"
      } catch (error) {
        if (error instanceof FetchError && error.status === 404) return "unavailable"
        throw error
      }
    },
  })
}
