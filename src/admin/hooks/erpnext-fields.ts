import { keepPreviousData, useQuery, type UseQueryResult } from "@tanstack/react-query"
import type { AdminFields, Choice, FittedDoctype } from "../../erpnext/admin-api"
import { sdk } from "../lib/sdk"

// Under the choices' key, so that they are read again when those are.
const KEY = ["erpnext", "choices", "fields"]

export const useFields = (): UseQueryResult<AdminFields> =>
  useQuery({ queryKey: KEY, queryFn: () => sdk.client.fetch<AdminFields>("/admin/erpnext/fields"), retry: false })

export function useLinks(query: {
  doctype: FittedDoctype
  field: string
  q: string
}): UseQueryResult<{ choices: Choice[] }> {
  return useQuery({
    queryKey: [...KEY, query],
    queryFn: () => sdk.client.fetch<{ choices: Choice[] }>("/admin/erpnext/fields/links", { query }),
    placeholderData: keepPreviousData,
    retry: false,
  })
}
