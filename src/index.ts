export { withFacebookCallback } from "./api/store/auth/facebook/error-handler"
export type { SuiteOptions } from "./modules/merchant-suite/options"
