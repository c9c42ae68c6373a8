import type { UseQueryResult } from "@tanstack/react-query"
import type { FacebookStatus } from "../../../api/admin/facebook/types"
import type { SignInMethod } from "../../../helpers/sign-in-method"
import { useAnswer } from "../use-answer"

export function useFacebookStatus(): UseQueryResult<FacebookStatus> {
  return useAnswer("/admin/facebook", "facebook")
}

export function useSignInMethods(customerId: string): UseQueryResult<SignInMethod[]> {
  return useAnswer(`/admin/customers/${customerId}/sign-in-methods`, "sign_in_methods")
}
