import { useMutation, type UseMutationResult, useQueryClient } from "@tanstack/react-query"
import { useEffect } from "react"
import { sdk } from "../lib/sdk"

export function useUnlinkCustomer(id: string): UseMutationResult<unknown, Error, void> {
  const client = useQueryClient()
  return useMutation({
    mutationFn: () => sdk.client.fetch(`/admin/customers/${id}/erpnext`, { method: "DELETE" }),
    onSuccess: (answer) => client.setQueryData(["erpnext-customer", id], answer),
  })
}

/** Keeps Medusa's own list of the customer's groups, on the same page, in step with a link. */
export function useFreshGroups(group: string | null | undefined): void {
  const client = useQueryClient()
  useEffect(() => void client.invalidateQueries({ queryKey: ["customer_groups"] }), [client, group])
}
