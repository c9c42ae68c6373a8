export { FACEBOOK_FAILURES, isFacebookFailureReason, reasonOf } from "../../../../src/helpers/facebook-failures"
export { isReturnPath } from "../../../../src/helpers/return-path"
export type { SignInMethod } from "../../../../src/helpers/sign-in-method"
