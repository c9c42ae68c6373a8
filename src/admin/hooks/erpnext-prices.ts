import { useMutation, type UseMutationResult, useQueryClient } from "@tanstack/react-query"
import { sdk } from "../lib/sdk"

export function useUnlinkCustomer(id: string): UseMutationResult<unknown, Error, void> {
  const client = useQueryClient()
  return useMutation({
    mutationFn: () => sdk.client.fetch(`/admin/customers/${id}/erpnext`, { method: "DELETE" }),
    onSuccess: (answer) => client.setQueryData(["erpnext-customer", id], answer),
  })
}
